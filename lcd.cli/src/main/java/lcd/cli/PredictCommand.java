package lcd.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import lcd.runtime.ShotFormat;
import lcd.sim.shots.FileDecoding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "predict", description = "Decode shots, and print their predicted observables.")
final class PredictCommand extends Subcommand {
  @Mixin Decoding decoding;
  @Mixin Output output;

  @Option(
      names = "--out_format",
      paramLabel = "FORMAT",
      description = "The predictions' format. Default: 01.",
      completionCandidates = ShotFormats.class)
  ShotFormat format = ShotFormat.ZERO_ONE;

  @Option(
      names = "--confidence_out",
      paramLabel = "F",
      description =
          "Write a line for each shot: its least confidence over the observables, in nats.")
  Path confidences;

  @Override
  public Integer call() throws IOException {
    ShotFormats.warnIfMisnamed(output.file, format, "--out_format", console());
    FileDecoding shots = decoding.prepare(console(), Optional.empty());
    if (confidences == null) {
      predict(shots, Optional.empty());
    } else {
      Output.write(confidences, console(), out -> predict(shots, Optional.of(out)));
    }
    return DONE;
  }

  private void predict(FileDecoding shots, Optional<OutputStream> confidenceOut)
      throws IOException {
    output.write(
        console(),
        out -> decoding.warnIfNone(shots.predict(out, format, confidenceOut), console()));
  }
}
