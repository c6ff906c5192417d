package lcd.sim.cosim;

import java.util.Arrays;
import java.util.stream.Collectors;

/** A packet for the decoder's input stream, as the harness's command that sends it. */
record Packet(String command) {
  static Packet shot(long[] beats) {
    return of(0, beats);
  }

  /** Returns the packet that switches off the vertices whose bits are set. */
  static Packet mask(long[] beats) {
    return of(1, beats);
  }

  private static Packet of(int user, long[] beats) {
    return new Packet(
        Arrays.stream(beats)
            .mapToObj(Long::toHexString)
            .collect(Collectors.joining(" ", "packet " + user + " ", "")));
  }
}
