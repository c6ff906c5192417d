package lcd.sim.cosim;

import java.util.Optional;
import lcd.codegen.hardware.image.HardwareTable;

/**
 * How a co-simulation drives the hardware, and what it does to it besides sending shots.
 *
 * @param stalls the chance that a handshake is held back in a cycle, below 1
 * @param switchedOff the share of the vertices that are switched off, drawn afresh now and then
 * @param resets whether now and then to begin a shot and reset the decoder in the middle of it
 * @param otherTable a table to change to and from; a stream goes on meanwhile
 * @param measurements whether to send a stream as measurement records
 * @param period the fewest cycles from the start of one packet to the start of the next
 * @param deadline for the decoder's register of that name
 */
public record Stress(
    double stalls,
    double switchedOff,
    boolean resets,
    Optional<HardwareTable> otherTable,
    boolean measurements,
    int period,
    int deadline) {
  /** Shots alone, at full speed. */
  public static final Stress NONE = new Stress(0, 0, false, Optional.empty(), false, 0, 0);
}
