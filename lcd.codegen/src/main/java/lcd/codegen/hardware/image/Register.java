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
  @Code(value = 0x10, meaning = "64-bit beats in a shot, or 0 for streams")
  SHOT_BEATS,
  @Code(value = 0x14, meaning = "observables in a result")
  OBSERVABLES,
  @Code(value = 0x18, meaning = "bits in a weight, or 0 if unweighted")
  WEIGHT_BITS,
  @Code(value = 0x1c, meaning = "words that the table RAM holds")
  TABLE_CAPACITY,
  @Code(value = 0x20, meaning = "write only: a command")
  COMMAND,
  @Code(value = 0x24, meaning = "bits 7:0 the table's state, bit 8 busy, bit 9 a table waits")
  STATUS,
  @Code(value = 0x28, meaning = "write only: the table's next word")
  TABLE_DATA,
  @Code(value = 0x2c, meaning = "words written since the load began")
  TABLE_WORDS,
  @Code(value = 0x30, meaning = "the checksum of the table in use, or 0")
  TABLE_CHECKSUM,
  @Code(value = 0x40, meaning = "shots or windows answered")
  SHOTS,
  @Code(value = 0x44, meaning = "those answered without a prediction")
  FAILURES,
  @Code(value = 0x48, meaning = "cycles spent taking shots in")
  LOAD_CYCLES,
  @Code(value = 0x4c, meaning = "cycles spent in the adaptivity engine")
  ADAPT_CYCLES,
  @Code(value = 0x50, meaning = "cycles spent decoding")
  DECODE_CYCLES,
  @Code(value = 0x60, meaning = "results with a logical cycle")
  FLAGGED,
  @Code(value = 0x64, meaning = "results that came after the deadline")
  LATE,
  @Code(value = 0x68, meaning = "cycles in which the input bus had to wait")
  BEHIND_CYCLES,
  @Code(value = 0x6c, meaning = "the most cycles from a last beat to its result")
  WORST_LATENCY,
  @Code(value = 0x70, meaning = "the most beats that have waited at the input")
  WORST_BACKLOG,
  @Code(value = 0x80, meaning = "read and write: 1 if results carry flags")
  REPORT_FLAGS,
  @Code(value = 0x84, meaning = "read and write: cycles from a last beat to its result, or 0")
  DEADLINE,
  @Code(value = 0x88, meaning = "rounds that a window commits, or 0 for blocks")
  COMMIT_ROUNDS,
  @Code(value = 0x8c, meaning = "rounds in a window, or 0 for blocks")
  WINDOW_ROUNDS
}
