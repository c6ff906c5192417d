package lcd.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import lcd.runtime.ShotFormat;

/** The names of the shot formats, for help, completion and the endings of files. */
final class ShotFormats implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Arrays.stream(ShotFormat.values()).map(ShotFormat::toString).iterator();
  }

  /** Warns when a file's ending names another format than its flag does, or the default. */
  static void warnIfMisnamed(Path file, ShotFormat format, String flag, Console console) {
    for (ShotFormat named : ShotFormat.values()) {
      if (file != null && named != format && file.toString().endsWith("." + named)) {
        console.tell(
            file
                + ": warning: the format is "
                + format
                + ", whatever the name; did you mean "
                + flag
                + " "
                + named
                + "?");
      }
    }
  }
}
