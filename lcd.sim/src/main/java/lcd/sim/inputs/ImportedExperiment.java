package lcd.sim.inputs;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import lcd.model.circuit.CircuitIndex;
import lcd.model.errors.ErrorModel;
import lcd.model.pipeline.Compilation;
import lcd.model.pipeline.Experiment;
import lcd.model.table.DecoderSpec;
import lcd.sim.results.Metadata;

/** Fills in what a {@code .stim} or {@code .dem} file does not say about its experiment. */
public final class ImportedExperiment {
  private ImportedExperiment() {}

  /**
   * Names the experiment after its file. As in sinter, a name like {@code d=5,p=0.001.stim} gives
   * parameters. Rounds are those given, or those in the name, or else counted.
   */
  public static Experiment of(Path file, Compilation compilation, OptionalLong rounds) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[A-Za-z]+$", "");
    Map<String, Double> parameters = new LinkedHashMap<>();
    StringBuilder name = new StringBuilder();
    for (String term : stem.split(",", -1)) {
      String[] sides = term.split("=", 2);
      if (sides.length == 2 && Metadata.isNumber(sides[1])) {
        parameters.put(sides[0].equals("r") ? Metadata.ROUNDS : sides[0], Double.valueOf(sides[1]));
      } else {
        name.append(name.isEmpty() ? "" : ",").append(term);
      }
    }
    long named = parameters.getOrDefault(Metadata.ROUNDS, 0.0).longValue();
    parameters.remove(Metadata.ROUNDS);
    ErrorModel model = compilation.errorModel();
    return new Experiment(
        name.isEmpty() ? "circuit" : name.toString(),
        parameters,
        compilation,
        rounds.orElseGet(() -> named > 0 ? named : Math.max(1, countRounds(compilation))),
        IntStream.range(0, model.detectorCount()).anyMatch(model::isHerald)
            ? List.of(DecoderSpec.PLAIN, DecoderSpec.PREGROW, DecoderSpec.REWEIGHT)
            : List.of(DecoderSpec.PLAIN, DecoderSpec.WEIGHTED),
        Experiment.Outputs.ALL);
  }

  private static long countRounds(Compilation compilation) {
    return compilation
        .index()
        .map(CircuitIndex::roundCount)
        .orElseGet(() -> layers(compilation) - 1);
  }

  // By Stim's custom a detector's last coordinate is time, and t rounds give t + 1 layers.
  private static int layers(Compilation compilation) {
    ErrorModel model = compilation.errorModel();
    return (int)
        IntStream.range(0, model.detectorCount())
            .filter(detector -> !model.isHerald(detector))
            .mapToObj(model::coordinates)
            .filter(position -> position.length > 1)
            .mapToDouble(position -> position[position.length - 1])
            .distinct()
            .count();
  }
}
