package lcd.sim.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
  private static final long MANY = 1_000_000_000_000L;

  // The bounds are SciPy's, from binomtest(errors, shots).proportion_ci().
  @ParameterizedTest
  @CsvSource({
    "5, 100, 0.016431879, 0.112834911",
    "0, 1000000, 0, 3.68887265e-6",
    "10, 10, 0.691502892, 1",
    "12, 20000000000, 3.10028755e-10, 1.04807925e-9"
  })
  void intervalsAreExact(long errors, long shots, double low, double high) {
    Rate rate = Rate.of(errors, shots);
    assertThat(rate.low()).isCloseTo(low, withinPercentage(1e-3));
    assertThat(rate.high()).isCloseTo(high, withinPercentage(1e-3));
  }

  @Test
  void perRoundFollowsThePapersFormula() {
    assertThat(Rate.of(30, 100).perRound(5, 1).value())
        .isCloseTo((1 - Math.pow(1 - 2 * 0.3, 1.0 / 5)) / 2, within(1e-15));
    assertThat(Rate.of(1, MANY).perRound(10, 1).value()).isCloseTo(1e-13, withinPercentage(1e-6));
    assertThat(Rate.of(60, 100).perRound(5, 1).value()).isEqualTo(0.5);
  }

  @Test
  void findsLambdaAndTheDistanceForATarget() {
    Suppression fit =
        Suppression.fit(curve(d -> 0.1 * Math.pow(4, -d / 2), 5, 7, 9), 1).orElseThrow();
    assertThat(fit.lambda()).isCloseTo(4, within(1e-6));
    // 0.1 / 2^d is 7.6e-7 at d = 17, and d times it is 1.0014e-6 at d = 21.
    assertThat(fit.distanceFor(1e-6, d -> 1)).hasValue(17);
    assertThat(fit.distanceFor(1e-6, d -> d)).hasValue(23);
  }

  @Test
  void theErrorOfLambdaCoversTheTruthAsOftenAsItShould() {
    UniformRandomProvider random = new SplittableRandom(1)::nextLong;
    int covered = 0;
    for (int trial = 0; trial < 400; trial++) {
      SortedMap<Double, Rate> rates = new TreeMap<>();
      for (double d = 5; d <= 7; d += 2) {
        double mean = 4000 * Math.pow(3, -d / 2);
        rates.put(d, Rate.of(PoissonDistribution.of(mean).createSampler(random).sample(), 1 << 20));
      }
      Suppression fit = Suppression.fit(rates, 1).orElseThrow();
      covered += Math.abs(fit.lambda() - 3) < fit.lambdaError() ? 1 : 0;
    }
    assertThat(covered / 400.0).isBetween(0.61, 0.75);
  }

  @Test
  void noErrorsOrNoSuppressionGiveNoAnswer() {
    assertThat(Suppression.fit(curve(d -> d == 5 ? 0.01 : 0, 5, 7), 1)).isEmpty();
    Suppression growing = Suppression.fit(curve(d -> 0.001 * d, 5, 7), 1).orElseThrow();
    assertThat(growing.distanceFor(1e-6, d -> d)).isEmpty();
  }

  @Test
  void findsWhereCurvesCross() {
    double[] noise = {0.003, 0.004, 0.005, 0.006, 0.007};
    SortedMap<Double, Rate> small = curve(p -> 0.01 * Math.pow(p / 0.0055, 3), noise);
    SortedMap<Double, Rate> large = curve(p -> 0.01 * Math.pow(p / 0.0055, 5), noise);
    assertThat(Crossing.of(small, large).orElseThrow().at()).isCloseTo(0.0055, within(1e-8));
    assertThat(Crossing.of(small, large.headMap(0.0055))).isEmpty();
  }

  private static SortedMap<Double, Rate> curve(DoubleUnaryOperator chance, double... places) {
    SortedMap<Double, Rate> rates = new TreeMap<>();
    DoubleStream.of(places)
        .forEach(x -> rates.put(x, Rate.of(Math.round(chance.applyAsDouble(x) * MANY), MANY)));
    return rates;
  }
}
