package lcd.codegen.hardware;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import lcd.codegen.hardware.image.HardwareTable;
import lcd.codegen.hardware.image.TableFiles;
import lcd.codegen.text.Printed;

/** The files of a hardware decoder's folder, which needs nothing from outside it. */
public final class HardwareFiles {
  /** The list of synthesisable sources, in the order in which tools must read them. */
  public static final String FILE_LIST = "lcd_decoder.f";

  private static final String PACKAGE = "rtl/lcd_pkg.sv";
  private static final String NOC = "rtl/lcd_noc.sv";
  private static final String ROUNDS = "rtl/lcd_rounds.sv";
  private static final String WRAPPER = "rtl/lcd_decoder_wrapper.v";

  /** The modules that differ between blocks and streams. Each has one name, and two sources. */
  private static final List<String> VARIANTS = List.of("lcd_packets.sv", "lcd_buffer.sv");

  private static final List<String> MODULES =
      Stream.of(
              "fifo",
              "scan",
              "lookup",
              "reach",
              "vertex",
              "select",
              "pe",
              "part",
              "edge_bank",
              "controller",
              "adaptivity",
              "intake",
              "table_ram",
              "table_check",
              "table",
              "registers",
              "bus_rules",
              "decoder")
          .map(name -> "rtl/lcd_" + name + ".sv")
          .toList();

  private static final List<String> EXTRAS =
      List.of("README.md", "tb/lcd_tb.sv", "tb/bus_rules.ys", "lcd_decoder.xdc");

  private HardwareFiles() {}

  /** Returns the whole folder by relative path: sources, table, testbench and constraints. */
  public static SortedMap<String, byte[]> of(HardwareDesign design) {
    SortedMap<String, byte[]> files = sources(design);
    EXTRAS.forEach(path -> files.put(path, resource(path)));
    files.put("tb/vectors.txt", Printed.bytes(Vectors.of(design)));
    files.put(WRAPPER, Printed.bytes(WrapperTemplate.print(design.sizes())));
    files.putAll(table(design.table()));
    return files;
  }

  /** Returns only the table's files, at their paths in the folder. */
  public static SortedMap<String, byte[]> table(HardwareTable table) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    TableFiles.of(table).forEach((name, bytes) -> files.put("table/" + name, bytes));
    return files;
  }

  /** Returns only the synthesisable sources and their list. */
  public static SortedMap<String, byte[]> sources(HardwareDesign design) {
    Sizes sizes = design.sizes();
    Map<String, byte[]> files = new LinkedHashMap<>();
    String types = new String(resource("lcd_types.svh"), StandardCharsets.UTF_8);
    files.put(PACKAGE, Printed.bytes(PackageTemplate.print(sizes, types)));
    MODULES.forEach(path -> files.put(path, resource(path)));
    String variant = sizes.streaming() ? "rtl/stream/" : "rtl/block/";
    VARIANTS.forEach(name -> files.put("rtl/" + name, resource(variant + name)));
    if (sizes.streaming()) {
      files.put(ROUNDS, Printed.bytes(RoundsTemplate.print(RoundFormats.of(design))));
    }
    files.put(NOC, Printed.bytes(NocTemplate.print(Wiring.of(design, sizes), sizes)));
    files.put(FILE_LIST, Printed.bytes(String.join("\n", files.keySet()) + "\n"));
    return new TreeMap<>(files);
  }

  private static byte[] resource(String path) {
    try {
      return Resources.toByteArray(Resources.getResource(HardwareFiles.class, path));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
