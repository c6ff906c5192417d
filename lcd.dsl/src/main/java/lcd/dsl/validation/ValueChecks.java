package lcd.dsl.validation;

import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lcd.model.ast.DecoderDeclaration;
import lcd.model.ast.ExperimentDeclaration;
import lcd.model.ast.LcdPackage.Literals;
import lcd.model.ast.Model;
import lcd.model.ast.NoiseDeclaration;
import lcd.model.ast.NoiseRule;
import lcd.model.ast.Parameter;
import lcd.model.ast.PatchDeclaration;
import lcd.model.ast.Reaction;
import lcd.model.ast.ScheduleDeclaration;
import lcd.model.circuit.Cancellation;
import lcd.model.lowering.Bindings;
import lcd.model.lowering.Blueprint;
import lcd.model.lowering.Code;
import lcd.model.lowering.DecoderLowering;
import lcd.model.lowering.Limits;
import lcd.model.lowering.ModelException;
import lcd.model.lowering.NoiseLowering;
import lcd.model.lowering.PatchLowering;
import lcd.model.lowering.Place;
import lcd.model.lowering.Problem;
import lcd.model.lowering.ProtocolSource;
import lcd.model.lowering.ReactionLowering;
import lcd.model.lowering.ScheduleLowering;
import lcd.model.lowering.Spelling;
import lcd.model.lowering.Sweeps;
import org.eclipse.xtext.validation.Check;

/**
 * Lowers each part by itself, as the compiler would, and reports what stops it. A part that needs a
 * template's arguments is checked where the template is used.
 */
public class ValueChecks extends Checks {
  @Check
  public void file(Model model) {
    experiments(model).stream()
        .skip(Limits.EXPERIMENTS)
        .findFirst()
        .ifPresent(
            extra ->
                report(
                    Problem.at(
                        Place.of(extra, Literals.DECLARATION__NAME),
                        Code.LIMIT,
                        "the file has more experiments than the limit of " + Limits.EXPERIMENTS)));
  }

  @Check
  public void parameter(Parameter parameter) {
    attempt(bindings -> bindings.valueOf(parameter));
  }

  @Check
  public void patch(PatchDeclaration patch) {
    attempt(bindings -> PatchLowering.lower(patch.getShape(), bindings));
  }

  @Check
  public void schedule(ScheduleDeclaration schedule) {
    attempt(bindings -> new ScheduleLowering(schedule, bindings));
  }

  @Check
  public void noise(NoiseDeclaration noise) {
    attempt(bindings -> new NoiseLowering(noise, bindings));
  }

  @Check
  public void noiseRule(NoiseRule rule) {
    attempt(bindings -> NoiseLowering.rule(rule, bindings));
  }

  @Check
  public void reaction(Reaction reaction) {
    attempt(bindings -> new ReactionLowering(reaction, bindings));
  }

  @Check
  public void decoder(DecoderDeclaration decoder) {
    attempt(bindings -> new DecoderLowering(decoder, bindings));
  }

  @Check
  public void experiment(ExperimentDeclaration experiment) {
    attempt(
        unused -> {
          if (new Blueprint(experiment, overrides()).source() instanceof ProtocolSource protocol) {
            protocol.procedure();
          }
          Sweeps.points(experiment, overrides()).forEach(point -> checkPoint(experiment, point));
        });
  }

  private static void checkPoint(ExperimentDeclaration experiment, Map<Parameter, Double> point) {
    Cancellation.poll();
    try {
      new Blueprint(experiment, point).source();
    } catch (ModelException e) {
      Problem problem = e.problem();
      String values =
          point.entrySet().stream()
              .map(entry -> entry.getKey().getName() + " = " + Spelling.number(entry.getValue()))
              .collect(Collectors.joining(", "));
      throw new ModelException(
          new Problem(
              problem.code(),
              problem.message() + ", where the sweep has " + values,
              problem.places(),
              problem.data()));
    }
  }

  private void attempt(Consumer<Bindings> lowering) {
    if (!canLower()) {
      return;
    }
    Cancellation.poll();
    try {
      lowering.accept(Bindings.with(overrides()));
    } catch (ModelException e) {
      if (!isExpected(e.problem())) {
        report(e.problem());
      }
    }
  }

  /** Arguments are not known in a template by itself, and the linker reports this file's names. */
  private boolean isExpected(Problem problem) {
    Place origin = problem.places().get(0);
    boolean unbound = origin.element() instanceof Parameter formal && formal.getValue() == null;
    boolean unlinked =
        problem.code() == Code.UNKNOWN_NAME
            && origin.feature() == null
            && origin.element().eResource().equals(getCurrentObject().eResource());
    return unbound || unlinked;
  }
}
