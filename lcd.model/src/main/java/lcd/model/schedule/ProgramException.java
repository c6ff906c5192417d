package lcd.model.schedule;

/** A statement of a program that cannot be carried out where it stands. */
public final class ProgramException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ProgramException(String message) {
    super(message);
  }
}
