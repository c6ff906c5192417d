package lcd.cli;

import java.util.Arrays;
import java.util.Iterator;
import lcd.runtime.ShotFormat;

/** The names of the shot formats, for help and completion. */
final class ShotFormats implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Arrays.stream(ShotFormat.values()).map(ShotFormat::toString).iterator();
  }
}
