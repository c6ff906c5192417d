package lcd.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import lcd.runtime.ShotFormat;
import lcd.sim.shots.FileDecoding;
import lcd.sim.shots.ShotFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "count_mistakes", description = "Decode shots, and print MISTAKES / SHOTS.")
final class CountMistakesCommand extends Subcommand {
  @Mixin Decoding decoding;
  @Mixin Output output;

  @Option(
      names = "--obs_in",
      paramLabel = "F",
      description = "The true observables. They win over appended ones.")
  Path observables;

  @Option(
      names = "--obs_in_format",
      paramLabel = "FORMAT",
      description = "Their format. Default: 01.",
      completionCandidates = ShotFormats.class)
  ShotFormat format = ShotFormat.ZERO_ONE;

  @Override
  public Integer call() throws IOException {
    Recording recording = decoding.recording;
    recording.appended |=
        recording.format == ShotFormat.DETS && observables == null && !recording.measurements;
    require(
        recording.appended || recording.measurements || observables != null,
        "give the true observables with --obs_in or --in_includes_appended_observables");
    ShotFormats.warnIfMisnamed(observables, format, "--obs_in_format", console());
    Optional<ShotFile> truth = Optional.ofNullable(observables).map(f -> ShotFile.of(f, format));
    FileDecoding.Mistakes counted = decoding.prepare(console(), truth).countMistakes();
    recording.warnIfNone(counted.shots(), console());
    output.write(console(), counted + "\n");
    return DONE;
  }
}
