package lcd.model.lowering;

/** Stops the lowering at a problem. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public ModelException(Problem problem) {
    super(problem.message());
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }
}
