package lcd.sim.cosim;

import java.util.BitSet;
import java.util.List;
import lcd.codegen.hardware.image.ResultStatus;

/**
 * The decoder's answer to one packet.
 *
 * @param mask whether it says that the packet was a mask
 * @param cycles from the first stage to the result
 * @param probes what the monitors printed meanwhile
 */
record Answer(
    boolean mask, ResultStatus status, int cycles, BitSet prediction, List<String> probes) {}
