package lcd.codegen.hardware.image;

/** What may be written to {@link Register#COMMAND}. */
public enum Command implements Constant {
  BEGIN_TABLE(1, "drop the table and start to load another"),
  COMMIT_TABLE(2, "check the words written, and use them if they pass"),
  CLEAR_COUNTERS(3, "set the five counters to 0");

  private final int value;
  private final String meaning;

  Command(int value, String meaning) {
    this.value = value;
    this.meaning = meaning;
  }

  @Override
  public int value() {
    return value;
  }

  @Override
  public String meaning() {
    return meaning;
  }
}
