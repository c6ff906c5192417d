package lcd.runtime;

/** No set of edges explains a shot: an odd cluster has no way to a boundary. */
public final class UndecodableShotException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A detector that fired in the odd cluster. */
  private final int detector;

  /** Names a detector that fired in the odd cluster. */
  public UndecodableShotException(int detector) {
    super(
        "no errors in the model explain D"
            + detector
            + ": it has no path to a boundary or to another unpaired detection event");
    this.detector = detector;
  }

  /** Returns a detector that fired in the odd cluster. */
  public int detector() {
    return detector;
  }
}
