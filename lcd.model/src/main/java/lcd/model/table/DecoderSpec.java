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
 * @param members how many decoders at most take a second look at a doubtful shot; 0 for no look
 */
public record DecoderSpec(
    String name,
    boolean weighted,
    int weightBits,
    List<AdaptivityRule> rules,
    boolean correlated,
    OptionalInt verticesPerPe,
    Optional<Window> window,
    int members) {
  public static final int DEFAULT_WEIGHT_BITS = 8;
  public static final int DEFAULT_MEMBERS = 24;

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
  public static final DecoderSpec ENSEMBLE =
      builtIn("ensemble", true, true, new AdaptivityRule.Posterior()).withMembers(DEFAULT_MEMBERS);

  public static final List<DecoderSpec> BUILT_IN =
      List.of(PLAIN, PREGROW, WEIGHTED, WEIGHTED_PREGROW, REWEIGHT, CORRELATED, ENSEMBLE);

  /** A window decodes {@code commit + buffer} rounds, and then slides on by {@code commit}. */
  public record Window(int commit, int buffer) {}

  public DecoderSpec {
    rules = List.copyOf(rules);
  }

  /** Describes a decoder without a second look. */
  public DecoderSpec(
      String name,
      boolean weighted,
      int weightBits,
      List<AdaptivityRule> rules,
      boolean correlated,
      OptionalInt verticesPerPe,
      Optional<Window> window) {
    this(name, weighted, weightBits, rules, correlated, verticesPerPe, window, 0);
  }

  /**
   * Looks up a built-in decoder whose name no file may declare. That leaves out {@code ensemble}:
   * files may have a decoder of their own by that name, which hides the built-in one.
   */
  public static Optional<DecoderSpec> reserved(String name) {
    return builtIn(name).filter(spec -> !spec.equals(ENSEMBLE));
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
    return new DecoderSpec(name, weighted, bits, rules, correlated, verticesPerPe, window, members);
  }

  public DecoderSpec withMembers(int count) {
    return new DecoderSpec(
        name, weighted, weightBits, rules, correlated, verticesPerPe, window, count);
  }

  public DecoderSpec withWindow(Optional<Window> newWindow) {
    return new DecoderSpec(
        name, weighted, weightBits, rules, correlated, verticesPerPe, newWindow, members);
  }
}
