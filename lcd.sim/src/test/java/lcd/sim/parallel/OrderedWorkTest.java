package lcd.sim.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderedWorkTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void takesOnlyAFewItemsAheadOfAnEndlessSupply(int threads) {
    AtomicInteger taken = new AtomicInteger();
    List<Integer> results = new ArrayList<>();
    OrderedWork.<Integer, Integer>run(
        threads,
        Stream.generate(taken::getAndIncrement).iterator(),
        () -> item -> 2 * item,
        result -> results.add(result) && results.size() < 500);
    assertThat(results).hasSize(500).isSorted().endsWith(998);
    assertThat(taken.get()).isLessThan(520);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void aFailureComesInItsTurn(int threads) {
    List<Integer> results = new ArrayList<>();
    assertThatThrownBy(
            () ->
                OrderedWork.<Integer, Integer>run(
                    threads, List.of(1, 2, 0, 3).iterator(), () -> item -> 6 / item, results::add))
        .isInstanceOf(ArithmeticException.class);
    assertThat(results).containsExactly(6, 3);
  }
}
