package lcd.model.lowering;

/** Stops the lowering at a problem. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public ModelException(Problem problem) {
    // It is an answer and no crash, and a trace through a deep expression costs more than the rest.
    super(problem.message(), null, false, false);
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }
}
