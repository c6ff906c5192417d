package lcd.codegen.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lcd.codegen.diagram.CircuitRound.Pair;
import lcd.codegen.diagram.Shape.Pen;
import lcd.codegen.text.Decimals;
import lcd.model.circuit.CircuitIndex;
import lcd.model.circuit.Pauli;
import lcd.model.graph.ErrorGraph;
import lcd.model.pipeline.Compilation;
import lcd.model.pipeline.Experiment;
import lcd.runtime.InputException;

/** Draws a panel for each kind of round: its stabilisers, and its gates numbered in their order. */
final class PatchDiagram {
  private static final int ROUNDS_READ = 66;
  private static final int MOST_PANELS = 8;
  private static final int COORDINATE_DIGITS = 9;
  private static final int ORANGE = 0xFAD7B0;
  private static final int BLUE = 0xC3DCF3;
  private static final Pen SEAM = new Pen(Sheet.WHITE, 1.5);
  private static final Pen MEASURED = new Pen(0xC62828, 1.8);
  private static final List<Integer> LAYER_COLOURS =
      List.of(0x1B5E9E, 0x1B7F4B, 0xA85A00, 0x8E2C8E, 0x00707A, 0x6B5B00);

  private final Compilation compilation;
  private final CircuitIndex index;
  private final Map<Integer, Point> places;
  private final Point patchCentre;
  private final SortedMap<String, Integer> shadesUsed = new TreeMap<>();

  private PatchDiagram(Compilation compilation, List<CircuitRound> rounds) {
    this.compilation = compilation;
    this.index = compilation.index().orElseThrow();
    this.places = QubitPlaces.of(index, rounds);
    this.patchCentre = Point.centreOf(List.copyOf(places.values()));
  }

  static Drawing draw(Experiment experiment) {
    Compilation compilation = experiment.compilation().representative();
    if (compilation.index().isEmpty()) {
      throw new InputException(
          compilation.errorModel().source(),
          "an error model has no qubits to draw; its graph can be drawn");
    }
    List<CircuitRound> rounds = CircuitRound.of(compilation.index().get(), ROUNDS_READ);
    PatchDiagram diagram = new PatchDiagram(compilation, rounds);
    List<List<CircuitRound>> kinds = kindsOf(rounds);
    Sheet sheet = new Sheet();
    Sheet row = new Sheet();
    int panels = Math.min(kinds.size(), MOST_PANELS);
    for (int k = 0; k < panels; k++) {
      row.pasteRight(diagram.panel(kinds.get(k)), 36);
      if (k % 2 == 1 || k == panels - 1) {
        sheet.pasteBelow(row, 24);
        row = new Sheet();
      }
    }
    sheet.pasteBelow(diagram.legend(), 18);
    String more = panels < kinds.size() ? "; the first " + panels + " kinds of round" : "";
    return sheet.finish(
        experiment.name() + ": patch and gate order", diagram.places.size() + " qubits" + more);
  }

  /** Groups the rounds that have the same gates. The first and last get no panel of their own. */
  private static List<List<CircuitRound>> kindsOf(List<CircuitRound> all) {
    List<CircuitRound> rounds = all.stream().filter(CircuitRound::interacts).toList();
    Map<List<Set<Pair>>, List<CircuitRound>> kinds = new LinkedHashMap<>();
    for (CircuitRound round : rounds.isEmpty() ? all : rounds) {
      kinds.computeIfAbsent(round.layers(), layers -> new ArrayList<>()).add(round);
    }
    return kinds.values().stream()
        .filter(
            kind ->
                rounds.size() < 4
                    || kind.stream()
                        .anyMatch(
                            round ->
                                round.number() > 0
                                    && round.number() < rounds.get(rounds.size() - 1).number()))
        .toList();
  }

  private Sheet panel(List<CircuitRound> alike) {
    // A first round has only half its detectors, so a later one stands for the kind if it can.
    CircuitRound round = alike.get(alike.size() > 1 && alike.get(0).number() == 0 ? 1 : 0);
    Sheet patch = new Sheet();
    List<Plaquette> plaquettes = Plaquette.of(round, index);
    boolean named =
        plaquettes.stream()
            .allMatch(it -> it.basis() == Pauli.X_PART || it.basis() == Pauli.Z_PART);
    // The large ones go first, since they may cover small ones.
    plaquettes.stream()
        .sorted(Comparator.comparingInt(plaquette -> -plaquette.data().size()))
        .forEachOrdered(plaquette -> shade(patch, plaquette, shadeOf(plaquette, named)));
    gates(patch, round);
    places.forEach(
        (qubit, place) -> {
          if (round.measured().get(qubit)) {
            patch.circle(place, 9, Sheet.WHITE, MEASURED, "");
          }
          patch.circle(
              place,
              5.5,
              round.ancillas().get(qubit) ? Sheet.WHITE : Sheet.INK,
              Sheet.OUTLINE,
              note(qubit));
        });
    String numbers =
        alike.stream()
            .limit(3)
            .map(it -> Integer.toString(it.number() + 1))
            .collect(Collectors.joining(", "));
    Sheet panel = new Sheet();
    panel.text(
        new Point(0, 0),
        (alike.size() > 1 ? "Rounds " : "Round ") + numbers + (alike.size() > 3 ? ", ..." : ""),
        14,
        Sheet.INK);
    panel.pasteBelow(patch, 12);
    return panel;
  }

  /**
   * Between the rounds of a CZ circuit some data stand behind a Hadamard, so that a stabiliser is
   * neither X nor Z. The decoding graph then tells the two kinds apart.
   */
  private int shadeOf(Plaquette plaquette, boolean named) {
    boolean blue;
    String meaning;
    if (named) {
      blue = plaquette.basis() == Pauli.Z_PART;
      meaning = blue ? "Z stabiliser" : "X stabiliser";
    } else {
      ErrorGraph errors = compilation.graph();
      int vertex = errors.graph().vertex(plaquette.detector());
      blue = vertex >= 0 && errors.isObservedVertex(vertex);
      meaning = blue ? "stabiliser in the observable's graph" : "stabiliser outside it";
    }
    shadesUsed.put(meaning, blue ? BLUE : ORANGE);
    return shadesUsed.get(meaning);
  }

  private void shade(Sheet sheet, Plaquette plaquette, int shade) {
    List<Point> corners =
        new ArrayList<>(plaquette.data().keySet().stream().map(places::get).toList());
    if (corners.size() == 2) {
      // Two qubits enclose nothing, so they get a corner outside the patch; in a row, two.
      Point middle = Point.centreOf(corners);
      Point half = corners.get(1).minus(middle);
      Point normal = new Point(-half.y(), half.x());
      double outwards = normal.dot(middle.minus(patchCentre));
      if (Math.abs(outwards) < 1) {
        corners.addAll(List.of(middle.plus(normal.times(0.5)), middle.minus(normal.times(0.5))));
      } else {
        corners.add(middle.plus(normal.times(Math.signum(outwards))));
      }
    }
    Point centre = Point.centreOf(corners);
    corners.sort(
        Comparator.comparingDouble(
            at -> StrictMath.atan2(at.y() - centre.y(), at.x() - centre.x())));
    sheet.polygon(corners, shade, SEAM);
  }

  private void gates(Sheet sheet, CircuitRound round) {
    Map<Pair, List<Integer>> layersOfPair =
        new TreeMap<>(Comparator.comparingInt(Pair::low).thenComparingInt(Pair::high));
    for (int layer = 0; layer < round.layers().size(); layer++) {
      for (Pair pair : round.layers().get(layer)) {
        layersOfPair.computeIfAbsent(pair, absent -> new ArrayList<>()).add(layer);
      }
    }
    layersOfPair.forEach(
        (pair, layers) -> {
          int colour = LAYER_COLOURS.get(layers.get(0) % LAYER_COLOURS.size());
          String text =
              layers.stream()
                  .map(layer -> Integer.toString(layer + 1))
                  .collect(Collectors.joining(","));
          gate(sheet, places.get(pair.low()), places.get(pair.high()), text, colour);
        });
  }

  private static void gate(Sheet sheet, Point from, Point to, String text, int colour) {
    Point middle = from.towards(to, 0.5);
    sheet.line(from, to, new Pen(colour, 1.6));
    sheet.circle(middle, 5 + 2.5 * text.length(), colour, new Pen(Sheet.WHITE, 1), "");
    sheet.label(middle, text, 10.5, Sheet.WHITE);
  }

  private Sheet legend() {
    Sheet qubits = new Sheet();
    qubits.key(
        (sheet, at) -> sheet.circle(at, 5.5, Sheet.INK, Sheet.OUTLINE, ""),
        "starts the round as data");
    qubits.key(
        (sheet, at) -> sheet.circle(at, 5.5, Sheet.WHITE, Sheet.OUTLINE, ""),
        "starts it as an ancilla");
    qubits.key(
        (sheet, at) -> sheet.circle(at, 8, Sheet.WHITE, MEASURED, ""), "measured at its end");
    Sheet rest = new Sheet();
    rest.key(
        (sheet, at) -> gate(sheet, at.plus(-13, 0), at.plus(13, 0), "1", LAYER_COLOURS.get(0)),
        "two-qubit gate, by layer");
    shadesUsed.forEach(
        (name, shade) -> rest.key((sheet, at) -> sheet.box(at, 15, 15, shade, SEAM), name));
    qubits.pasteRight(rest, 16);
    return qubits;
  }

  private String note(int qubit) {
    String coordinates =
        Arrays.stream(index.qubitCoordinates(qubit))
            .mapToObj(coordinate -> Decimals.of(coordinate, COORDINATE_DIGITS))
            .collect(Collectors.joining(", "));
    return "qubit " + qubit + (coordinates.isEmpty() ? "" : " at (" + coordinates + ")");
  }
}
