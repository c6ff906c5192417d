package lcd.runtime;

/** Bad input. The message reads {@code file:line:column: reason}, as far as the place is known. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The file's name, or the empty string. */
  private final String file;

  /** The line, from 1, or 0. */
  private final int line;

  /** The column, from 1, or 0. */
  private final int column;

  /** The cause, without the place. */
  private final String reason;

  /** Lines and columns count from 1; 0, like an empty file name, stands for unknown. */
  public InputException(String file, int line, int column, String reason) {
    super(prefix(file, line, column) + reason);
    this.file = file;
    this.line = line;
    this.column = column;
    this.reason = reason;
  }

  /** A fault of a file as a whole. */
  public InputException(String file, String reason) {
    this(file, 0, 0, reason);
  }

  /** Returns the file's name, or the empty string. */
  public String file() {
    return file;
  }

  /** Returns the line, from 1, or 0 when it is unknown. */
  public int line() {
    return line;
  }

  /** Returns the column, from 1, or 0 when it is unknown. */
  public int column() {
    return column;
  }

  /** Returns the cause without the place. */
  public String reason() {
    return reason;
  }

  private static String prefix(String file, int line, int column) {
    if (file.isEmpty()) {
      return line > 0 ? "line " + line + ": " : "";
    }
    return file + (line > 0 ? ":" + line + (column > 0 ? ":" + column : "") : "") + ": ";
  }
}
