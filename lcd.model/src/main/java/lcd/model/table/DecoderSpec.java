package lcd.model.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lcd.model.table.AdaptivityRule.Action;
import lcd.model.table.AdaptivityRule.Edges;
import lcd.model.table.AdaptivityRule.Source;
import lcd.model.table.AdaptivityRule.Trigger;

/**
 * A decoder, apart from any circuit. The noise that a rule's heralds announce is left out of a
 * weighted decoder's base weights.
 *
 * @param weighted whether base weights are log-likelihoods, and not all 2
 * @param weightBits a weighted decoder's weights fit so many bits, from 2 to 8
 * @param correlated whether each basis's correction reweights the other; it needs weights
 * @param verticesPerPe for hardware; absent for the default
 * @param window present for a decoder that slides along a stream of rounds
 */
public record DecoderSpec(
    String name,
    boolean weighted,
    int weightBits,
    List<AdaptivityRule> rules,
    boolean correlated,
    OptionalInt verticesPerPe,
    Optional<Window> window) {
  public static final int DEFAULT_WEIGHT_BITS = 8;

  public static final DecoderSpec PLAIN = builtIn("plain", false, false);
  public static final DecoderSpec PREGROW =
      builtIn("pregrow", false, false, new AdaptivityRule.Pregrow());
  public static final DecoderSpec WEIGHTED = builtIn("weighted", true, false);
  public static final DecoderSpec WEIGHTED_PREGROW =
      builtIn("weighted-pregrow", true, false, new AdaptivityRule.Pregrow());
  public static final DecoderSpec REWEIGHT =
      builtIn("reweight", true, false, new AdaptivityRule.Posterior());
  public static final DecoderSpec CORRELATED =
      builtIn("correlated", true, true, new AdaptivityRule.Posterior());

  public static final List<DecoderSpec> BUILT_IN =
      List.of(PLAIN, PREGROW, WEIGHTED, WEIGHTED_PREGROW, REWEIGHT, CORRELATED);

  /** A window decodes {@code commit + buffer} rounds, and then slides on by {@code commit}. */
  public record Window(int commit, int buffer) {}

  public DecoderSpec {
    rules = List.copyOf(rules);
  }

  /** Looks a built-in decoder up; {@code _} stands for {@code -}. */
  public static Optional<DecoderSpec> builtIn(String name) {
    return BUILT_IN.stream().filter(spec -> spec.name.equals(name.replace('_', '-'))).findFirst();
  }

  private static DecoderSpec builtIn(
      String name, boolean weighted, boolean correlated, Action... onHerald) {
    List<AdaptivityRule> rules =
        List.of(onHerald).stream()
            .map(a -> new AdaptivityRule(Trigger.every(Source.ANY_HERALD), Edges.SINCE_RESET, a))
            .toList();
    return new DecoderSpec(
        name,
        weighted,
        DEFAULT_WEIGHT_BITS,
        rules,
        correlated,
        OptionalInt.empty(),
        Optional.empty());
  }

  public DecoderSpec withWeightBits(int bits) {
    return new DecoderSpec(name, weighted, bits, rules, correlated, verticesPerPe, window);
  }

  public DecoderSpec withWindow(Optional<Window> newWindow) {
    return new DecoderSpec(name, weighted, weightBits, rules, correlated, verticesPerPe, newWindow);
  }
}
