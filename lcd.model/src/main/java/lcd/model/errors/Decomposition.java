package lcd.model.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import lcd.runtime.internal.arrays.IntList;
import lcd.runtime.internal.arrays.IntRows;

/** Writes a part with more than two detectors as edges that other mechanisms of the model have. */
public final class Decomposition {
  /** The search is exponential, so it gives up on one part after so many tries. */
  private static final int MAX_TRIES = 20_000;

  private static final int MAX_DETECTORS = 32;

  private final Symptoms symptoms;

  /** The known edges, by their lower and higher detector; an edge to the boundary has one twice. */
  private final Map<Long, List<Integer>> edges = new HashMap<>();

  private int tries;

  public Decomposition(ErrorModel model) {

    symptoms = model.symptoms();
    IntRows parts = model.parts();
    for (int mechanism = 0; mechanism < model.mechanismCount(); mechanism++) {
      for (int at = parts.start(mechanism); at < parts.end(mechanism); at++) {
        int part = parts.at(at);
        int size = symptoms.detectorCount(part);
        if (size > 0 && size <= 2 && model.probability(mechanism) > 0) {
          long key = key(symptoms.member(part, 0), symptoms.member(part, size - 1));
          List<Integer> known = edges.computeIfAbsent(key, absent -> new ArrayList<>(1));
          if (!known.contains(part)) {
            known.add(part);
          }
        }
      }
    }
  }

  /**
   * Returns the model with each herald detector in a part of its own, and the other parts graphlike
   * as far as possible. A part that cannot be decomposed stays as it is.
   */
  public static ErrorModel of(ErrorModel original, Consumer<Warning> warnings) {
    ErrorModel model = withHeraldsApart(original);
    IntRows parts = model.parts();
    Symptoms symptoms = model.symptoms();
    if (!anyPart(model, part -> symptoms.detectorCount(part) > 2)) {
      return model;
    }
    Decomposition decomposition = new Decomposition(model);
    ErrorModel.Builder result = model.withoutMechanisms();
    int decomposed = 0;
    Warning first = null;
    for (int mechanism = 0; mechanism < model.mechanismCount(); mechanism++) {
      IntList graphlike = new IntList();
      for (int part : parts.row(mechanism)) {
        int[] found = decomposition.edgesOf(part).orElse(new int[] {part});
        Arrays.stream(found).forEach(graphlike::add);
        if (found.length > 1 && decomposed++ == 0) {
          String edges =
              String.join(" ^ ", Arrays.stream(found).mapToObj(symptoms::describe).toList());
          String reason = symptoms.describe(part) + " is no edge, and is decoded as " + edges;
          first = new Warning(model.source(), model.place(mechanism), reason);
        }
      }
      result.mechanism(model.probability(mechanism), model.place(mechanism), graphlike.toArray());
    }
    if (first != null) {
      String more = decomposed > 1 ? " (" + decomposed + " errors are decomposed in all)" : "";
      warnings.accept(new Warning(first.file(), first.place(), first.reason() + more));
    }
    return result.build();
  }

  /** Returns edges that together are a symptom, or the symptom itself if it is graphlike. */
  public Optional<int[]> edgesOf(int symptom) {
    if (symptoms.detectorCount(symptom) <= 2) {
      return Optional.of(new int[] {symptom});
    }
    IntList chosen = new IntList();
    tries = 0;
    return symptoms.detectorCount(symptom) <= MAX_DETECTORS && cover(symptom, chosen)
        ? Optional.of(chosen.toArray())
        : Optional.empty();
  }

  /** Pairs the lowest detector with each other one in turn, and last with the boundary. */
  private boolean cover(int rest, IntList chosen) {
    int size = symptoms.detectorCount(rest);
    for (int k = 1; k <= size; k++) {
      long key = key(symptoms.member(rest, 0), symptoms.member(rest, k % size));
      for (int edge : edges.getOrDefault(key, List.of())) {
        chosen.add(edge);
        if (++tries < MAX_TRIES && cover(symptoms.xor(rest, edge), chosen)) {
          return true;
        }
        chosen.removeLast();
      }
    }
    return rest == Symptoms.NONE;
  }

  private static ErrorModel withHeraldsApart(ErrorModel model) {
    Symptoms symptoms = model.symptoms();
    if (!anyPart(model, part -> symptoms.size(part) > 1 && holdsHerald(model, part))) {
      return model;
    }
    ErrorModel.Builder result = model.withoutMechanisms();
    for (int mechanism = 0; mechanism < model.mechanismCount(); mechanism++) {
      IntList parts = new IntList();
      for (int part : model.parts().row(mechanism)) {
        int rest = part;
        for (int detector : symptoms.detectors(part)) {
          if (model.isHerald(detector)) {
            parts.add(symptoms.of(detector));
            rest = symptoms.xor(rest, parts.last());
          }
        }
        if (rest != Symptoms.NONE) {
          parts.add(rest);
        }
      }
      result.mechanism(model.probability(mechanism), model.place(mechanism), parts.toArray());
    }
    return result.build();
  }

  private static boolean holdsHerald(ErrorModel model, int part) {
    for (int k = 0; k < model.symptoms().detectorCount(part); k++) {
      if (model.isHerald(model.symptoms().member(part, k))) {
        return true;
      }
    }
    return false;
  }

  private static boolean anyPart(ErrorModel model, IntPredicate test) {
    IntRows parts = model.parts();
    for (int at = 0; at < parts.start(parts.rowCount()); at++) {
      if (test.test(parts.at(at))) {
        return true;
      }
    }
    return false;
  }

  private static long key(int lower, int higher) {
    // Long's hash XORs the halves, which would collide for neighbouring detectors.
    return ((long) lower << 32 | higher) * 0x9E3779B97F4A7C15L;
  }
}
