package lcd.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcd.model.pipeline.Compilation;
import lcd.runtime.MeasurementMap;
import lcd.runtime.ShotWriter;
import lcd.sim.shots.FileSampling;
import lcd.sim.shots.RecordedShots;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "m2d", description = "Convert measurements to detection events.")
final class M2dCommand extends Subcommand {
  @Mixin Input input;
  @Mixin Recording recording;
  @Mixin EventOutput output;

  @Option(
      names = "--map_out",
      paramLabel = "F",
      description =
          "Write the conversion as a .lcdm, for tables and the Java API. Without --in, that is all.")
  Path mapFile;

  @Override
  public Integer call() throws IOException {
    recording.measurements = true;
    recording.check(false, console());
    output.check(console());
    Compilation compilation = input.compilation(console());
    MeasurementMap map =
        recording.map(
            Optional.of(compilation),
            mapFile != null,
            compilation.detectorCount(),
            compilation.observableCount());
    Warnings.tell(input.source(), compilation, console());
    if (mapFile == null || recording.events != null) {
      RecordedShots shots =
          recording.shots(
              Optional.of(map), Optional.of(compilation), RecordedShots.Extras.NONE, console());
      EventOutput.write(output.targets(false), console(), sinks -> convert(shots, map, sinks));
    }
    if (mapFile != null) {
      Output.write(mapFile, console(), out -> out.write(map.toBytes()));
    }
    return DONE;
  }

  private void convert(RecordedShots shots, MeasurementMap map, List<FileSampling.Sink> sinks)
      throws IOException {
    List<ShotWriter> writers = new ArrayList<>();
    for (FileSampling.Sink sink : sinks) {
      FileSampling.Events events = (FileSampling.Events) sink.content();
      writers.add(
          new ShotWriter(
              sink.out(),
              events.format(),
              events.detectors() ? map.detectorCount() : 0,
              events.observables() ? map.observableCount() : 0));
    }
    long count =
        shots.readAll(
            map.detectorCount(),
            map.observableCount(),
            (detectors, observables, size) -> write(writers, detectors, observables, size));
    for (ShotWriter writer : writers) {
      writer.finish();
    }
    recording.warnIfNone(count, console());
  }

  private static void write(
      List<ShotWriter> writers, long[][] detectors, long[][] observables, int count) {
    try {
      for (ShotWriter writer : writers) {
        for (int shot = 0; shot < count; shot++) {
          writer.write(detectors[shot], observables[shot]);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
