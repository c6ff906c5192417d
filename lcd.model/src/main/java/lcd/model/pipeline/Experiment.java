package lcd.model.pipeline;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcd.model.table.DecoderSpec;

/**
 * One experiment at one set of parameter values: all that the stages after the language need.
 *
 * @param parameters in the order of their declarations
 * @param rounds the rounds of syndrome extraction, for per-round rates
 */
public record Experiment(
    String name,
    Map<String, Double> parameters,
    Compilation compilation,
    long rounds,
    List<DecoderSpec> decoders,
    Outputs outputs) {
  /**
   * What to generate for each decoder.
   *
   * @param javaPackage present if Java is wanted
   */
  public record Outputs(Optional<String> javaPackage, boolean systemVerilog, boolean tables) {
    /** For an input that does not say. */
    public static final Outputs ALL = new Outputs(Optional.of("lcd.generated"), true, true);
  }

  public Experiment {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    decoders = List.copyOf(decoders);
  }

  /** Finds one of the experiment's decoders by name, or else a built-in one. */
  public Optional<DecoderSpec> decoder(String decoderName) {
    return decoders.stream()
        .filter(spec -> spec.name().equals(decoderName))
        .findFirst()
        .or(() -> DecoderSpec.builtIn(decoderName));
  }

  public Experiment withDecoders(List<DecoderSpec> chosen) {
    return new Experiment(name, parameters, compilation, rounds, chosen, outputs);
  }
}
