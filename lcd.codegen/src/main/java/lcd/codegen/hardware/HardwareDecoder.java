package lcd.codegen.hardware;

import java.math.BigInteger;
import java.util.Arrays;
import lcd.codegen.hardware.image.HardwareTable;
import lcd.codegen.hardware.image.ResultStatus;
import lcd.codegen.hardware.model.HardwareModel;
import lcd.codegen.hardware.model.Prediction;
import lcd.runtime.Decoder;

/** Decodes whole shots as the hardware does, with or without a host. Each thread needs its own. */
public final class HardwareDecoder {
  private final HardwareTable table;
  private final HardwareModel model;
  private final Decoder host;

  public HardwareDecoder(HardwareDesign design) {
    table = design.table();
    model = design.newModel(false);
    host = table.table().newDecoder();
  }

  /**
   * Writes the hardware's prediction, and returns whether it flags the shot or one of its windows.
   *
   * @throws lcd.runtime.UndecodableShotException if no set of edges explains the shot
   */
  public boolean decode(long[] shot, long[] prediction) {
    boolean flagged = false;
    boolean failed = false;
    BigInteger frame = BigInteger.ZERO;
    for (long round = 0; round < table.rounds(); round++) {
      for (Prediction answer :
          model.round(table.packet(shot, round), round == table.rounds() - 1)) {
        flagged |= answer.logicalCycle();
        failed |= answer.status() != ResultStatus.OK;
        frame = answer.frame();
      }
    }
    if (failed) {
      // Only the Java decoder can name the detector that nothing explains.
      host.decode(shot, prediction);
      throw new IllegalStateException("the hardware cannot decode a shot that Java can");
    }
    BigInteger bits = frame;
    Arrays.setAll(prediction, word -> bits.shiftRight(Long.SIZE * word).longValue());
    return flagged;
  }

  /** The same, but a flagged shot is decoded again by the Java decoder. */
  public void decodeWithHost(long[] shot, long[] prediction) {
    if (decode(shot, prediction)) {
      host.decode(shot, prediction);
    }
  }
}
