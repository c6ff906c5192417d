package lcd.model.lowering;

/** How large a .lcd file, and what it describes, may be. Each is far above real use. */
public final class Limits {
  /** Characters in a file. */
  public static final int FILE_SIZE = 1_000_000;

  /** Brackets inside brackets, and declarations that extend declarations. */
  public static final int NESTING = 64;

  /** Operators in one expression, and the depth of an expression with its parameters. */
  public static final int OPERATORS = 400;

  /** Qubits in a circuit. A rotated patch of side 151 has about 46,000. */
  public static final int QUBITS = 50_000;

  public static final int ROUNDS = 1_000_000_000;

  /** Qubits times rounds, where the rounds are written out because they do not repeat. */
  public static final int QUBIT_ROUNDS = 1_000_000;

  public static final int SWEEP_POINTS = 10_000;

  /** Experiments in a file. */
  public static final int EXPERIMENTS = 200;

  /** Rounds in a schedule's cycle, and layers in a round. */
  public static final int SCHEDULE = 32;

  /** Placements in a program, and statements. */
  public static final int STATEMENTS = 1_000;

  /** Rules in a noise model or a decoder, those of its bases included. */
  public static final int RULES = 5_000;

  /** Characters in a name. */
  public static final int NAME = 64;

  public static final int COORDINATE = 1_000_000;

  /** The {@link Effort} of one kind of check. Passing it draws a warning, and is no error. */
  public static final int CHECK_STEPS = 5_000_000;

  private Limits() {}
}
