package lcd.codegen.hardware.image;

/** The low byte of {@link Register#STATUS}. Only a valid table is ever decoded with. */
public enum TableState implements Constant {
  @Code(value = 0, meaning = "no table has been loaded")
  EMPTY,
  @Code(value = 1, meaning = "a table is being written")
  LOADING,
  @Code(value = 2, meaning = "the table is being checked")
  CHECKING,
  @Code(value = 3, meaning = "the table is in use")
  VALID,
  @Code(value = 4, meaning = "it is no table image, or one of another format version")
  BAD_FORMAT,
  @Code(value = 5, meaning = "it is truncated, or longer than its header says")
  BAD_LENGTH,
  @Code(value = 6, meaning = "it does not fit the table RAM")
  TOO_LARGE,
  @Code(value = 7, meaning = "it is corrupt: the checksum is wrong")
  BAD_CHECKSUM,
  @Code(value = 8, meaning = "it is for another graph")
  OTHER_GRAPH,
  @Code(value = 9, meaning = "an offset or an edge is out of range, or a list has no end")
  MALFORMED,
  @Code(value = 10, meaning = "it has weights that this decoder cannot hold")
  BAD_WEIGHTS
}
