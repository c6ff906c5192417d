package com.example.qec;

import lcd.runtime.Decoder;

/**
 * The host's loop beside the hardware decoder. It trusts the hardware's prediction, except for the
 * few shots that the hardware flags, which it decodes again in Java.
 */
public final class Host {
  /** Your board's driver. */
  public interface Board {
    /** Writes a register over AXI4-Lite. */
    void write(int offset, int value);

    /** Sends a shot as one packet, and returns the beat that answers it. */
    long decode(long[] shot);
  }

  // From table/table.h
  private static final int REG_REPORT_FLAGS = 0x80;
  private static final long STATUS = 0x0f;
  private static final long FLAG_LOGICAL_CYCLE = 0x80;

  private final Board board;
  private final Decoder decoder;
  private long decodedAgain;

  /** The board must already hold the table of {@code decoder}. */
  public Host(Board board, Decoder decoder) {
    this.board = board;
    this.decoder = decoder;
    board.write(REG_REPORT_FLAGS, 1);
  }

  /** Returns the predicted observables, one a bit. */
  public long decode(long[] shot) {
    long result = board.decode(shot);
    if ((result & STATUS) != 0) {
      throw new IllegalStateException("the hardware answered with status " + (result & STATUS));
    }
    if ((result & FLAG_LOGICAL_CYCLE) != 0) {
      decodedAgain++;
      return decoder.decode(shot);
    }
    return result >>> Integer.SIZE;
  }

  /** Returns the number of shots that the hardware has flagged. */
  public long decodedAgain() {
    return decodedAgain;
  }
}
