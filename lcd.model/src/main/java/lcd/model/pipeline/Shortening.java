package lcd.model.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lcd.model.circuit.Circuit;
import lcd.model.circuit.Repeat;
import lcd.model.circuit.RoundCounter;
import lcd.model.circuit.Step;
import lcd.model.circuit.Target;
import lcd.model.table.Folding.Gap;

/** A long circuit with most turns of its main loop left out, which has the same kinds of round. */
record Shortening(Circuit circuit, Gap gap) {
  /** Turns are left out by the dozen, so that any short cycle of turns keeps its phase. */
  private static final int DOZEN = 12;

  static Optional<Shortening> of(Circuit whole) {
    Optional<Repeat> longest =
        whole.steps().stream()
            .filter(Repeat.class::isInstance)
            .map(Repeat.class::cast)
            .max(Comparator.comparingLong(Repeat::count));
    if (longest.isEmpty() || longest.get().count() < 2 * DOZEN) {
      return Optional.empty();
    }
    Repeat loop = longest.get();
    long turns = DOZEN + loop.count() % DOZEN;
    Circuit body = new Circuit(whole.source(), loop.body());
    long safeLookBack = (DOZEN / 2) * body.recordCount();
    if (whole.has(
        step ->
            Arrays.stream(step.targets())
                .anyMatch(
                    target -> Target.isRecord(target) && Target.value(target) > safeLookBack))) {
      return Optional.empty();
    }
    List<Step> steps = new ArrayList<>(whole.steps());
    steps.set(steps.indexOf(loop), new Repeat(turns, loop.body(), loop.tag(), loop.place()));
    Circuit shorter = new Circuit(whole.source(), steps);

    RoundCounter counter = new RoundCounter();
    long[] roundAfterTurn = new long[2];
    for (int turn = 0; turn < 2; turn++) {
      for (var instruction : body.unrolled()) {
        roundAfterTurn[turn] = counter.advance(instruction.gate());
      }
    }
    long rounds = (loop.count() - turns) * (roundAfterTurn[1] - roundAfterTurn[0]);
    long detectors = whole.detectorCount() - shorter.detectorCount();
    return Optional.of(new Shortening(shorter, new Gap(rounds, detectors)));
  }
}
