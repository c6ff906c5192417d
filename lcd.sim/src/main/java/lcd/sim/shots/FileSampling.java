package lcd.sim.shots;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import lcd.model.pipeline.Compilation;
import lcd.runtime.ShotFormat;
import lcd.runtime.ShotWriter;
import lcd.sim.parallel.OrderedWork;
import lcd.sim.sampling.Batch;
import lcd.sim.sampling.Sampler;

/** Samples shots into files. Threads sample and encode; the bytes do not depend on their number. */
public record FileSampling(Compilation compilation, long shots, long seed, int threads) {
  /** About so many detector samples go into one hand-over between threads. */
  private static final int CHUNK_BITS = 1 << 21;

  /** A stream that gets each shot's detectors, its observables, or both. */
  public record Sink(OutputStream out, ShotFormat format, boolean detectors, boolean observables) {}

  /** Writes every shot to each sink. */
  public void writeTo(List<Sink> sinks) {
    long bits = 64L + compilation.detectorCount() + compilation.observableCount();
    long chunk = Sampler.BATCH * Math.max(1, CHUNK_BITS / Sampler.BATCH / bits);
    OrderedWork.<Long, List<byte[]>>run(
        threads,
        LongStream.iterate(0, first -> first < shots, first -> first + chunk).iterator(),
        () -> encoder(sinks, chunk),
        encoded -> {
          try {
            for (int k = 0; k < sinks.size(); k++) {
              sinks.get(k).out().write(encoded.get(k));
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return true;
        });
  }

  private Function<Long, List<byte[]>> encoder(List<Sink> sinks, long chunk) {
    Sampler sampler = Sampler.of(compilation);
    List<Encoding> encodings = sinks.stream().map(sink -> new Encoding(sink, compilation)).toList();
    return first -> {
      for (long done = first; done < Math.min(shots, first + chunk); done += Sampler.BATCH) {
        Batch batch = sampler.sample(seed, done / Sampler.BATCH);
        for (Encoding encoding : encodings) {
          encoding.add(batch, (int) Math.min(Sampler.BATCH, shots - done));
        }
      }
      return encodings.stream().map(Encoding::take).toList();
    };
  }

  /** One thread's bytes for one sink. */
  private static final class Encoding {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ShotWriter writer;

    Encoding(Sink sink, Compilation source) {
      writer =
          new ShotWriter(
              bytes,
              sink.format(),
              sink.detectors() ? source.detectorCount() : 0,
              sink.observables() ? source.observableCount() : 0);
    }

    void add(Batch batch, int count) {
      try {
        for (int shot = 0; shot < count; shot++) {
          writer.write(batch.detectors()[shot], batch.observables()[shot]);
        }
        writer.finish();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    byte[] take() {
      byte[] taken = bytes.toByteArray();
      bytes.reset();
      return taken;
    }
  }
}
