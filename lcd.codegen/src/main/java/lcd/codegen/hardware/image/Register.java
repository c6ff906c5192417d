package lcd.codegen.hardware.image;

/** The 32-bit AXI4-Lite registers, by byte offset. */
public enum Register implements Constant {
  ID(0x00, "reads as the magic number"),
  VERSION(0x04, "the version of this register map and of the table format"),
  FINGERPRINT_LOW(0x08, "bits 31:0 of the graph's fingerprint"),
  FINGERPRINT_HIGH(0x0c, "bits 63:32 of the graph's fingerprint"),
  SHOT_BEATS(0x10, "64-bit beats in a shot"),
  OBSERVABLES(0x14, "observables in a result"),
  WEIGHT_BITS(0x18, "bits in a weight, or 0 if unweighted"),
  TABLE_CAPACITY(0x1c, "words that the table RAM holds"),
  COMMAND(0x20, "write only: a command"),
  STATUS(0x24, "bits 7:0 the table's state, bit 8 a packet is in progress"),
  TABLE_DATA(0x28, "write only: the table's next word"),
  TABLE_WORDS(0x2c, "words written since the load began"),
  TABLE_CHECKSUM(0x30, "the checksum of the table in use, or 0"),
  SHOTS(0x40, "shots answered"),
  FAILURES(0x44, "shots answered without a prediction"),
  LOAD_CYCLES(0x48, "cycles spent taking shots in"),
  ADAPT_CYCLES(0x4c, "cycles spent in the adaptivity engine"),
  DECODE_CYCLES(0x50, "cycles from first stage to result");

  private final int value;
  private final String meaning;

  Register(int value, String meaning) {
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
