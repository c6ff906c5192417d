package lcd.codegen.hardware.image;

/** The low byte of a result. */
public enum ResultStatus implements Constant {
  OK(0, "the prediction is good, or the mask is in force"),
  UNDECODABLE(1, "an odd cluster has no way to a boundary"),
  NO_TABLE(2, "there was no valid table"),
  BAD_LENGTH(3, "TLAST came on the wrong beat"),
  BAD_MASK(4, "the last mask had a bad length");

  private final int value;
  private final String meaning;

  ResultStatus(int value, String meaning) {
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
