package lcd.codegen.hardware.image;

/** The 32-bit AXI4-Lite registers, by byte offset. */
public enum Register implements Constant {
  @Code(value = 0x00, meaning = "reads as the magic number")
  ID,
  @Code(value = 0x04, meaning = "the version of this register map and of the table format")
  VERSION,
  @Code(value = 0x08, meaning = "bits 31:0 of the graph's fingerprint")
  FINGERPRINT_LOW,
  @Code(value = 0x0c, meaning = "bits 63:32 of the graph's fingerprint")
  FINGERPRINT_HIGH,
  @Code(value = 0x10, meaning = "64-bit beats in a shot")
  SHOT_BEATS,
  @Code(value = 0x14, meaning = "observables in a result")
  OBSERVABLES,
  @Code(value = 0x18, meaning = "bits in a weight, or 0 if unweighted")
  WEIGHT_BITS,
  @Code(value = 0x1c, meaning = "words that the table RAM holds")
  TABLE_CAPACITY,
  @Code(value = 0x20, meaning = "write only: a command")
  COMMAND,
  @Code(value = 0x24, meaning = "bits 7:0 the table's state, bit 8 a packet is in progress")
  STATUS,
  @Code(value = 0x28, meaning = "write only: the table's next word")
  TABLE_DATA,
  @Code(value = 0x2c, meaning = "words written since the load began")
  TABLE_WORDS,
  @Code(value = 0x30, meaning = "the checksum of the table in use, or 0")
  TABLE_CHECKSUM,
  @Code(value = 0x40, meaning = "shots answered")
  SHOTS,
  @Code(value = 0x44, meaning = "shots answered without a prediction")
  FAILURES,
  @Code(value = 0x48, meaning = "cycles spent taking shots in")
  LOAD_CYCLES,
  @Code(value = 0x4c, meaning = "cycles spent in the adaptivity engine")
  ADAPT_CYCLES,
  @Code(value = 0x50, meaning = "cycles from first stage to result")
  DECODE_CYCLES
}
