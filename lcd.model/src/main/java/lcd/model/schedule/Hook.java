package lcd.model.schedule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import lcd.model.ast.Basis;
import lcd.model.patch.ErrorChains;
import lcd.model.patch.Patch;
import lcd.model.patch.Patch.Check;
import lcd.model.patch.Site;

/**
 * One error on an ancilla, halfway through its gates, that spreads to several data qubits.
 *
 * @param round the round's index in the cycle
 * @param after the direction of the last gate before the error
 */
public record Hook(int round, Check check, Site after, List<Site> spread) {
  /** Returns a hook that shortens the shortest chain against a memory, if one does. */
  public static Optional<Hook> harmful(Patch patch, OrderedSchedule schedule, Basis memory) {
    Map<List<Site>, Hook> hooks = new LinkedHashMap<>();
    for (int round = 0; round < schedule.cycle().size(); round++) {
      for (Check check : patch.checks(Patch.other(memory))) {
        List<Site> met =
            schedule.cycle().get(round).order(check.basis()).stream()
                .map(check.ancilla()::plus)
                .filter(check.support()::contains)
                .toList();
        // With one gate done or one to go, the error equals a single one times the stabiliser.
        for (int done = 2; done <= met.size() - 2; done++) {
          List<Site> spread = met.subList(done, met.size());
          Site after = met.get(done - 1).minus(check.ancilla());
          hooks.putIfAbsent(spread, new Hook(round, check, after, spread));
        }
      }
    }
    int unaided = ErrorChains.shortest(patch, memory, List.of()).map(List::size).orElse(0);
    return ErrorChains.shortest(patch, memory, List.copyOf(hooks.keySet()))
        .filter(chain -> chain.size() < unaided)
        .flatMap(chain -> chain.stream().filter(hooks::containsKey).findFirst())
        .map(hooks::get);
  }

  @Override
  public String toString() {
    return "%s error on the ancilla at %s, after its %s gate, spreads to %s"
        .formatted(
            check.basis() == Basis.X ? "an X" : "a Z",
            check.ancilla(),
            after.asDirection(),
            spread.stream().map(Site::toString).collect(Collectors.joining(" and ")));
  }
}
