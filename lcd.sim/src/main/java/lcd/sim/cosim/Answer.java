package lcd.sim.cosim;

import java.math.BigInteger;
import java.util.Set;
import lcd.codegen.hardware.image.Flag;
import lcd.codegen.hardware.image.ResultStatus;

/**
 * One result of the decoder.
 *
 * @param offered the cycle in which it came onto the bus, by the harness's count
 * @param user its {@code TUSER}: for a mask, or for a stream's final frame
 * @param cycles how long the decoder says that it decoded
 */
record Answer(
    long offered,
    boolean user,
    ResultStatus status,
    Set<Flag> flags,
    int cycles,
    BigInteger frame) {}
