package lcd.sim.cosim;

import java.util.Optional;
import lcd.codegen.hardware.image.HardwareTable;

/**
 * What a co-simulation does to the hardware besides sending shots. Shots go in groups, and all but
 * the stalls happen between groups.
 *
 * @param stalls the chance that a handshake is held back in a cycle, below 1
 * @param switchedOff the share of the vertices that are switched off, drawn afresh for each group
 * @param resets whether to begin a shot and reset the decoder in the middle of it
 * @param otherTable a table to load for every second group
 */
public record Stress(
    double stalls, double switchedOff, boolean resets, Optional<HardwareTable> otherTable) {
  /** Shots alone, at full speed. */
  public static final Stress NONE = new Stress(0, 0, false, Optional.empty());
}
