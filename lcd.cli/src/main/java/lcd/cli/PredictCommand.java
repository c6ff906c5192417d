package lcd.cli;

import java.io.IOException;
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

  @Override
  public Integer call() throws IOException {
    output.refuseToReplace(decoding.input.source().file(), decoding.events, decoding.signalBits);
    ShotFormats.warnIfMisnamed(output.file, format, "--out_format", console());
    FileDecoding shots = decoding.prepare(console(), Optional.empty());
    output.write(console(), out -> decoding.warnIfNone(shots.predict(out, format), console()));
    return DONE;
  }
}
