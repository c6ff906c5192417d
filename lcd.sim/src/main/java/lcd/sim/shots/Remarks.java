package lcd.sim.shots;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.StringJoiner;
import lcd.runtime.DecodingGraph;

/** Where a line for each shot goes, with its prediction's confidence or its correction's edges. */
public record Remarks(Optional<OutputStream> confidences, Optional<OutputStream> corrections) {
  static final Remarks NONE = new Remarks(Optional.empty(), Optional.empty());

  void write(ShotBlocks.Block block, DecodingGraph graph) throws IOException {
    for (int i = 0; i < block.count; i++) {
      if (confidences.isPresent()) {
        writeLine(nats(block.confidences[i]), confidences.get());
      }
      if (corrections.isPresent()) {
        writeLine(edges(block.corrections[i], graph), corrections.get());
      }
    }
  }

  /** Infinity is spelled as NumPy reads it. */
  private static String nats(double confidence) {
    return Double.isInfinite(confidence)
        ? "inf"
        : Double.toString(Math.round(1000 * confidence) / 1000.0);
  }

  /** Spells edges as Stim does the parts of an error. */
  private static String edges(int[] correction, DecodingGraph graph) {
    StringJoiner line = new StringJoiner(" ^ ");
    for (int edge : correction) {
      StringJoiner targets = new StringJoiner(" ");
      targets.add("D" + graph.detector(graph.u(edge)));
      if (graph.v(edge) != DecodingGraph.BOUNDARY) {
        targets.add("D" + graph.detector(graph.v(edge)));
      }
      for (int observable : graph.observables(edge)) {
        targets.add("L" + observable);
      }
      line.add(targets.toString());
    }
    return line.toString();
  }

  private static void writeLine(String line, OutputStream out) throws IOException {
    out.write((line + "\n").getBytes(StandardCharsets.US_ASCII));
  }
}
