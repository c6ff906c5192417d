package lcd.model.schedule;

import lcd.model.ast.Basis;

/** A round that does not work on a patch. */
public final class ScheduleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What is wrong. */
  public enum Kind {
    INCOMPLETE_ORDER,
    GATE_CLASH,
    NON_COMMUTING,
    BAD_STEP,
    LOST_LOGICAL
  }

  private final Kind kind;
  private final Basis basis;
  private final int layer;

  ScheduleException(Kind kind, Basis basis, int layer, String message) {
    super(message);
    this.kind = kind;
    this.basis = basis;
    this.layer = layer;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the type of the order, or of the logical operator, at fault. */
  public Basis basis() {
    return basis;
  }

  /** Returns the layer at fault, from 0, or -1 if it is no single one. */
  public int layer() {
    return layer;
  }
}
