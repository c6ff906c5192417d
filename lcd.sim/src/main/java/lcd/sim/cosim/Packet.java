package lcd.sim.cosim;

import java.util.Arrays;
import java.util.stream.Collectors;

/** A packet for the decoder's input stream, as the harness's command that sends it. */
record Packet(String command) {
  private static final int USER_MASK = 1;
  private static final int USER_LAST = 1;
  private static final int USER_MEASUREMENTS = 2;

  static Packet shot(long[] beats) {
    return of(0, beats);
  }

  /** Returns the packet that switches off the vertices whose bits are set. */
  static Packet mask(long[] beats) {
    return of(USER_MASK, beats);
  }

  /** Returns one round of a stream, as detectors or as measurements. */
  static Packet round(long[] beats, boolean last, boolean measurements) {
    return of((last ? USER_LAST : 0) | (measurements ? USER_MEASUREMENTS : 0), beats);
  }

  private static Packet of(int user, long[] beats) {
    return new Packet(
        Arrays.stream(beats)
            .mapToObj(Long::toHexString)
            .collect(Collectors.joining(" ", "packet " + user + " ", "")));
  }
}
