package lcd.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import lcd.codegen.csv.GraphCsv;
import lcd.codegen.hardware.HardwareDesign;
import lcd.codegen.hardware.HardwareFiles;
import lcd.codegen.hardware.image.HardwareTable;
import lcd.codegen.javasource.DecoderClass;
import lcd.codegen.javasource.JavaNames;
import lcd.codegen.text.Decimals;
import lcd.model.circuit.Cancellation;
import lcd.model.circuit.Circuit;
import lcd.model.pipeline.Compilation;
import lcd.model.pipeline.Experiment;
import lcd.model.stim.DemWriter;
import lcd.model.stim.StimWriter;
import lcd.model.table.DecoderSpec;
import lcd.runtime.DecoderTable;

/**
 * The one source of generated files, for the command line, Eclipse and Maven. Equal experiments
 * give equal bytes, and no name leads outside the output folder.
 */
public final class Artifacts {
  /** The source folder of all Java classes, whichever experiment they come from. */
  public static final String JAVA_FOLDER = "java/";

  private static final int PARAMETER_DIGITS = 12;
  private static final int MOST_LISTED_DETECTORS = 100_000;
  private static final String LONG_STREAM =
      "model.dem, graph.csv and heralds.csv are left out for a stream of more than "
          + MOST_LISTED_DETECTORS
          + " detectors; compile fewer rounds to see them";

  private final SortedMap<String, byte[]> files = new TreeMap<>();
  private final FileNames classNames = new FileNames();

  private Artifacts() {
    // Names without a letter or digit leave only this, which is the interface that they implement.
    classNames.claim("Decoder");
  }

  /** Returns an experiment's files, by path under the output folder. */
  public static SortedMap<String, byte[]> of(Experiment experiment) {
    return of(List.of(experiment));
  }

  /** The same for several experiments, which each get a folder. A single one needs none. */
  public static SortedMap<String, byte[]> of(List<Experiment> experiments) {
    Artifacts artifacts = new Artifacts();
    FileNames folders = new FileNames();
    folders.claim(JAVA_FOLDER);
    for (Experiment experiment : experiments) {
      artifacts.add(
          experiment, experiments.size() == 1 ? "" : folders.claim(experiment.name()) + "/");
    }
    return artifacts.files;
  }

  /** Says which of the usual files an experiment does not get, and why. */
  public static List<String> omissions(Experiment experiment) {
    List<String> reasons = new ArrayList<>();
    if (isLongStream(experiment)) {
      reasons.add(LONG_STREAM);
    }
    if (experiment.outputs().systemVerilog()) {
      for (DecoderSpec decoder : experiment.decoders()) {
        HardwareDesign.refusal(experiment.compilation(), decoder).ifPresent(reasons::add);
      }
    }
    return reasons;
  }

  /** A stream's table holds its cycle once, but these files would list each of a million rounds. */
  private static boolean isLongStream(Experiment experiment) {
    return !experiment.decoders().isEmpty()
        && experiment.decoders().stream().allMatch(decoder -> decoder.window().isPresent())
        && experiment.compilation().circuit().map(Circuit::detectorCount).orElse(0L)
            > MOST_LISTED_DETECTORS;
  }

  private void add(Experiment experiment, String folder) {
    Compilation compilation = experiment.compilation();
    compilation
        .circuit()
        .ifPresent(circuit -> put(folder + "circuit.stim", StimWriter.write(circuit)));
    if (!isLongStream(experiment)) {
      boolean bothBases = experiment.decoders().stream().anyMatch(DecoderSpec::correlated);
      put(folder + "model.dem", DemWriter.write(compilation.errorModel()));
      put(folder + "graph.csv", GraphCsv.edges(compilation.graph()));
      put(folder + "heralds.csv", GraphCsv.heralds(compilation.graph(), bothBases));
    }
    Experiment.Outputs outputs = experiment.outputs();
    FileNames decoderNames = new FileNames();
    for (DecoderSpec decoder : experiment.decoders()) {
      String name = decoderNames.claim(decoder.name());
      if (outputs.tables()) {
        files.put(folder + name + ".lcdt", compilation.table(decoder).toBytes());
      }
      outputs.javaPackage().ifPresent(javaPackage -> addJava(experiment, decoder, javaPackage));
      hardware(compilation, decoder, outputs)
          .forEach((path, bytes) -> files.put(folder + "hardware/" + name + "/" + path, bytes));
    }
    List<String> omissions = omissions(experiment);
    if (!omissions.isEmpty()) {
      // Eclipse and Maven show only files, so the reasons are one.
      put(folder + "omitted.txt", String.join("\n", omissions) + "\n");
    }
  }

  /** Returns the hardware's whole folder, or for {@code tables} alone just the images in it. */
  private static Map<String, byte[]> hardware(
      Compilation compilation, DecoderSpec decoder, Experiment.Outputs outputs) {
    if (!(outputs.systemVerilog() || outputs.tables())
        || HardwareDesign.refusal(compilation, decoder).isPresent()) {
      return Map.of();
    }
    if (outputs.systemVerilog()) {
      return HardwareFiles.of(HardwareDesign.of(compilation, decoder));
    }
    return HardwareFiles.table(HardwareTable.of(compilation.table(decoder)));
  }

  private void addJava(Experiment experiment, DecoderSpec decoder, String javaPackage) {
    List<String> description = new ArrayList<>();
    description.add("Decoder " + decoder.name() + " for experiment " + experiment.name() + ".");
    List<String> values = new ArrayList<>();
    experiment
        .parameters()
        .forEach((name, value) -> values.add(name + " = " + Decimals.of(value, PARAMETER_DIGITS)));
    if (!values.isEmpty()) {
      description.add("It was compiled with " + String.join(", ", values) + ".");
    }
    String name = JavaNames.className(experiment.name() + " " + decoder.name() + " Decoder");
    DecoderTable table = experiment.compilation().table(decoder);
    DecoderClass source = DecoderClass.of(javaPackage, classNames.claim(name), description, table);
    put(JAVA_FOLDER + source.path(), source.source());
  }

  private void put(String path, String text) {
    Cancellation.poll();
    files.put(path, text.getBytes(UTF_8));
  }
}
