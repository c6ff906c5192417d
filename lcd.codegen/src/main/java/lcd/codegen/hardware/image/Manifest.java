package lcd.codegen.hardware.image;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcd.codegen.hardware.rounds.LayerKinds;

/** The facts that are shipped with a table. */
final class Manifest {
  private Manifest() {}

  /** Returns the fields that an image alone tells. */
  static Map<String, String> fields(TableImage image) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("format_version", Integer.toString(TableImage.VERSION));
    fields.put("graph_fingerprint", Quoting.json(HexFormat.of().toHexDigits(image.fingerprint())));
    fields.put("checksum", Quoting.json(HexFormat.of().toHexDigits(image.checksum())));
    fields.put("words", Integer.toString(image.length()));
    return fields;
  }

  /** Returns the manifest's fields in order, each value written as JSON on one line. */
  static Map<String, String> fields(HardwareTable table, TableImage image) {
    Map<String, String> fields = fields(image);
    fields.put("decoder", Quoting.json(table.table().name()));
    fields.put("weight_bits", Integer.toString(table.weightBits()));
    fields.put("detectors", Integer.toString(table.graph().detectorCount()));
    fields.put("observables", Integer.toString(table.graph().observableCount()));
    fields.put("vertices", Integer.toString(table.graph().vertexCount()));
    fields.put("edges", Integer.toString(table.graph().edgeCount()));
    fields.put("triggers", Integer.toString(table.triggers().size()));
    if (table.isStreaming()) {
      LayerKinds kinds = table.kinds();
      fields.put("commit_rounds", Integer.toString(table.windowSize().commit()));
      fields.put("window_rounds", Integer.toString(table.windowSize().layers()));
      fields.put("cycle_start", Integer.toString(kinds.cycle().start()));
      fields.put("cycle_length", Integer.toString(kinds.cycle().length()));
      fields.put(
          "round_detectors",
          IntStream.rangeClosed(0, kinds.last()).map(kinds::detectors).boxed().toList().toString());
    } else {
      fields.put("shot_beats", Integer.toString(table.beats()));
    }
    fields.put(
        "signals",
        table.signals().stream().map(Quoting::json).collect(Collectors.joining(", ", "[", "]")));
    return fields;
  }
}
