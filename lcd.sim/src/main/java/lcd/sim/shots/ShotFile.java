package lcd.sim.shots;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import lcd.runtime.ShotFormat;
import lcd.runtime.ShotReader;
import lcd.runtime.internal.arrays.Bits;
import lcd.runtime.internal.io.FileFailure;

/** Where shots come from: a file, or else {@code standardInput}. */
public record ShotFile(Optional<Path> path, InputStream standardInput, ShotFormat format) {
  /** Returns a file. */
  public static ShotFile of(Path path, ShotFormat format) {
    return new ShotFile(Optional.of(path), InputStream.nullInputStream(), format);
  }

  /** Returns what messages call it. */
  public String name() {
    return path.map(Path::toString).orElse("<stdin>");
  }

  Open open(int detectors, int observables) {
    try {
      return new Open(
          name(),
          path.filter(Files::isRegularFile).isPresent(),
          Bits.words(detectors),
          path.isPresent()
              ? ShotReader.open(path.get(), format, detectors, observables)
              : ShotReader.open(standardInput, name(), format, detectors, observables));
    } catch (IOException e) {
      throw FileFailure.reading(name(), e);
    }
  }

  /**
   * A reader whose failures name its file.
   *
   * @param ends whether it is a plain file; a pipe may never end
   * @param words the length of a shot's detectors
   */
  record Open(String name, boolean ends, int words, ShotReader reader) implements AutoCloseable {
    boolean read(long[] detectors, long[] observables) {
      try {
        return reader.read(detectors, observables);
      } catch (IOException e) {
        throw FileFailure.reading(name, e);
      }
    }

    /** Says how many shots there are in all, when so many have been read. */
    String countOnFrom(long read) {
      if (!ends) {
        return "at least " + read;
      }
      long[] detectors = new long[words];
      long count = read;
      try {
        while (reader.read(detectors)) {
          count++;
        }
      } catch (IOException e) {
        throw FileFailure.reading(name, e);
      }
      return Long.toString(count);
    }

    @Override
    public void close() {
      try {
        reader.close();
      } catch (IOException e) {
        throw FileFailure.reading(name, e);
      }
    }
  }
}
