package lcd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;

/**
 * A command's standard streams and files. Results go to {@code out}, unbuffered; all else goes to
 * {@code err}.
 */
record Console(InputStream in, OutputStream out, PrintWriter err, CommandFiles files) {
  Console(InputStream in, OutputStream out, PrintWriter err) {
    this(in, out, err, new CommandFiles());
  }

  /** Writes a result. Unlike {@code System.out}, this fails when the disk is full. */
  void print(String text) {
    try {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a line of progress, a warning or an error. */
  void tell(String line) {
    err.println(line);
  }
}
