package lcd.codegen.hardware.image;

/** What may be written to {@link Register#COMMAND}. */
public enum Command implements Constant {
  @Code(value = 1, meaning = "start to load another table")
  BEGIN_TABLE,
  @Code(value = 2, meaning = "check the words written, and use them if they pass")
  COMMIT_TABLE,
  @Code(value = 3, meaning = "set the counters to 0")
  CLEAR_COUNTERS
}
