package lcd.codegen.hardware;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lcd.codegen.hardware.rounds.LayerKinds;
import lcd.codegen.hardware.rounds.Measurements;

/**
 * What {@code lcd_rounds} knows of a stream's packets, ready to print.
 *
 * @param history the number of earlier packets that it keeps
 * @param refusal why it takes no measurements, if it does not
 */
record RoundFormats(List<RoundFormats.Kind> kinds, int history, Optional<String> refusal) {
  /**
   * One kind of round.
   *
   * @param measurementBeats 0 if it takes no measurements
   * @param parities an expression for each bit of its packet of detectors, lowest first
   */
  record Kind(
      int number, int firstBeat, int detectorBeats, int measurementBeats, List<String> parities) {}

  static RoundFormats of(HardwareDesign design) {
    LayerKinds layers = design.table().kinds();
    Measurements measurements = design.measurements();
    List<Kind> kinds = new ArrayList<>();
    for (int kind = 0; kind <= layers.last(); kind++) {
      if (!layers.isEnding(kind)) {
        Measurements.Round first = measurements.rounds().get(new Measurements.Turn(kind, false));
        Measurements.Round again =
            measurements.rounds().getOrDefault(new Measurements.Turn(kind, true), first);
        kinds.add(
            new Kind(
                kind,
                layers.firstBeat(kind),
                layers.beats(kind),
                first == null ? 0 : first.beats(),
                first == null ? List.of() : parities(first, again)));
      }
    }
    return new RoundFormats(kinds, measurements.history(), measurements.obstacle());
  }

  private static List<String> parities(Measurements.Round first, Measurements.Round again) {
    List<String> parities = new ArrayList<>();
    for (int bit = 0; bit < first.parities().size(); bit++) {
      String atFirst = expression(first.parities().get(bit));
      String later = expression(again.parities().get(bit));
      parities.add(atFirst.equals(later) ? later : "again_i ? " + later + " : " + atFirst);
    }
    return parities;
  }

  private static String expression(Measurements.Parity parity) {
    String constant = parity.inverted() ? "1'b1" : "1'b0";
    String terms =
        parity.terms().stream()
            .map(term -> packet(term.back()) + "[" + term.bit() + "]")
            .collect(Collectors.joining(" ^ "));
    if (terms.isEmpty()) {
      return constant;
    }
    return parity.inverted() ? terms + " ^ " + constant : terms;
  }

  /** Returns the name of the packet that came so many rounds ago. */
  static String packet(int back) {
    return back == 0 ? "packet_i" : "back" + back + "_q";
  }
}
