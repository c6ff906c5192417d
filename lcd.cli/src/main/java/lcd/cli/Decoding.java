package lcd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcd.runtime.DecoderTable;
import lcd.runtime.ShotFormat;
import lcd.sim.shots.FileDecoding;
import lcd.sim.shots.RecordedShots;
import lcd.sim.shots.ShotFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of the commands that decode recorded shots. */
final class Decoding {
  @Mixin Input input;
  @Mixin Threads threads;

  @Option(
      names = "--decoder",
      paramLabel = "NAME",
      description =
          "A built-in decoder, or one of the experiment's. Default: the experiment's last; for a"
              + " .stim or .dem, reweight if it has heralds, else weighted.")
  String decoder;

  @Option(names = "--in", paramLabel = "F", description = "Detection events. Default: stdin.")
  Path events;

  @Option(
      names = "--in_format",
      paramLabel = "FORMAT",
      description = "${COMPLETION-CANDIDATES}. Default: 01.",
      completionCandidates = ShotFormats.class)
  ShotFormat format = ShotFormat.ZERO_ONE;

  @Option(
      names = "--in_includes_appended_observables",
      description = "Each shot ends with its true observables.")
  boolean appended;

  @Option(
      names = "--signals",
      arity = "1..*",
      paramLabel = "NAME",
      description = "Raise these signals of the decoder: in every shot, or as --signals_in says.")
  List<String> signals = new ArrayList<>();

  @Option(
      names = "--signals_in",
      paramLabel = "F",
      description = "For each shot, a bit for each name after --signals.")
  Path signalBits;

  @Option(
      names = "--signals_in_format",
      paramLabel = "FORMAT",
      description = "Its format. Default: 01.",
      completionCandidates = ShotFormats.class)
  ShotFormat signalFormat = ShotFormat.ZERO_ONE;

  FileDecoding prepare(Console console, Optional<ShotFile> observables) {
    if (signalBits != null && signals.isEmpty()) {
      throw input.settings.usage("--signals_in needs --signals to name its bits");
    }
    if (Output.isStandardStream(events)) {
      // The shell may have pointed stdin at a file.
      console.files().addInput(Path.of("/dev/stdin"));
    }
    ShotFormats.warnIfMisnamed(events, format, "--in_format", console);
    ShotFormats.warnIfMisnamed(signalBits, signalFormat, "--signals_in_format", console);
    DecoderTable table = input.table(console, decoder);
    RecordedShots shots =
        new RecordedShots(
            eventFile(console),
            appended,
            observables,
            signals,
            Optional.ofNullable(signalBits).map(path -> ShotFile.of(path, signalFormat)),
            input.measurements(),
            console::tell);
    return new FileDecoding(table, shots, threads.count);
  }

  /** An empty input is valid, but is also what a failed step earlier in a pipe leaves. */
  void warnIfNone(long shots, Console console) {
    if (shots == 0) {
      console.tell(eventFile(console).name() + ": warning: it holds no shots");
    }
  }

  private ShotFile eventFile(Console console) {
    Optional<Path> file = Output.isStandardStream(events) ? Optional.empty() : Optional.of(events);
    return new ShotFile(file, console.in(), format);
  }
}
