package lcd.codegen.hardware.image;

/** The upper bits of a result's low byte, while {@link Register#REPORT_FLAGS} is set. */
public enum Flag implements Constant {
  @Code(value = 0x10, meaning = "the rounds since the last result were the first of a new table")
  NEW_TABLE,
  @Code(value = 0x20, meaning = "the input bus has had to wait since the last result")
  BEHIND,
  @Code(value = 0x40, meaning = "the result came after the deadline")
  LATE,
  @Code(value = 0x80, meaning = "a cluster holds a logical cycle, so the prediction is doubtful")
  LOGICAL_CYCLE;

  /** The bits of that byte that hold the {@link ResultStatus}. */
  public static final int STATUS_BITS = 0x0f;
}
