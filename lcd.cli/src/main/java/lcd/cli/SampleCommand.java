package lcd.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import lcd.model.pipeline.Compilation;
import lcd.runtime.ShotFormat;
import lcd.sim.shots.FileSampling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sample", description = "Sample detection events, heralds included.")
final class SampleCommand extends Subcommand {
  @Mixin Input input;
  @Mixin Output output;
  @Mixin Seed seed;
  @Mixin Threads threads;

  @Option(
      names = "--shots",
      paramLabel = "N",
      converter = Numbers.Count.class,
      description = "How many shots. Default: 1.")
  long shots = 1;

  @Option(
      names = "--out_format",
      paramLabel = "FORMAT",
      description = "${COMPLETION-CANDIDATES}. Default: 01.",
      completionCandidates = ShotFormats.class)
  ShotFormat format = ShotFormat.ZERO_ONE;

  @Option(names = "--append_observables", description = "End each shot with its observables.")
  boolean appendObservables;

  @Option(names = "--obs_out", paramLabel = "F", description = "Write the observables here.")
  Path observablesFile;

  @Option(
      names = "--obs_out_format",
      paramLabel = "FORMAT",
      description = "Their format. Default: 01.",
      completionCandidates = ShotFormats.class)
  ShotFormat observablesFormat = ShotFormat.ZERO_ONE;

  @Override
  public Integer call() throws IOException {
    require(
        shots % 64 == 0 || (format != ShotFormat.PTB64 && observablesFormat != ShotFormat.PTB64),
        "ptb64 needs a multiple of 64 shots");
    ShotFormats.warnIfMisnamed(output.file, format, "--out_format", console());
    ShotFormats.warnIfMisnamed(observablesFile, observablesFormat, "--obs_out_format", console());
    Compilation compilation = input.compilation(console());
    // The sampler relies on this analysis, so its doubts are told before the first shot.
    if (input.source().kind() == Source.Kind.STIM) {
      compilation.isDeterministic();
    } else {
      compilation.representative().errorModel();
    }
    Warnings.tell(input.source(), compilation, console());
    FileSampling sampling =
        new FileSampling(compilation, shots, seed.givenOrFresh(), threads.count);
    output.write(console(), out -> write(sampling, out));
    return DONE;
  }

  private void write(FileSampling sampling, OutputStream out) throws IOException {
    // As in Stim, dets has the observables by default, since it tells them from detectors.
    boolean named = format == ShotFormat.DETS && observablesFile == null;
    FileSampling.Sink events = new FileSampling.Sink(out, format, true, appendObservables || named);
    if (observablesFile == null) {
      sampling.writeTo(List.of(events));
      return;
    }
    Output.write(
        observablesFile,
        console(),
        file ->
            sampling.writeTo(
                List.of(events, new FileSampling.Sink(file, observablesFormat, false, true))));
  }
}
