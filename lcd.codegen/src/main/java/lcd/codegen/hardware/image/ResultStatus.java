package lcd.codegen.hardware.image;

/** The lowest four bits of a result. */
public enum ResultStatus implements Constant {
  @Code(value = 0, meaning = "the prediction is good, or the mask is in force")
  OK,
  @Code(value = 1, meaning = "an odd cluster has no way to a boundary")
  UNDECODABLE,
  @Code(value = 2, meaning = "there was no valid table")
  NO_TABLE,
  @Code(value = 3, meaning = "TLAST came on the wrong beat")
  BAD_LENGTH,
  @Code(value = 4, meaning = "the last mask had a bad length")
  BAD_MASK,
  @Code(value = 5, meaning = "a stream ended on a round on which its experiment cannot")
  BAD_END
}
