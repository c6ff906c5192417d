package lcd.codegen.hardware.image;

/** The low byte of {@link Register#STATUS}. Only a valid table is ever decoded with. */
public enum TableState implements Constant {
  EMPTY(0, "no table has been loaded"),
  LOADING(1, "a table is being written"),
  CHECKING(2, "the table is being checked"),
  VALID(3, "the table is in use"),
  BAD_FORMAT(4, "it is no table image, or one of another format version"),
  BAD_LENGTH(5, "it is truncated, or longer than its header says"),
  TOO_LARGE(6, "it does not fit the table RAM"),
  BAD_CHECKSUM(7, "it is corrupt: the checksum is wrong"),
  OTHER_GRAPH(8, "it is for another graph"),
  MALFORMED(9, "an offset or an edge is out of range, or a list has no end"),
  BAD_WEIGHTS(10, "it has weights that this decoder cannot hold");

  private final int value;
  private final String meaning;

  TableState(int value, String meaning) {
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
