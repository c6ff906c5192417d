package lcd.runtime;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Stim's formats for files of shots. A shot's bits are its detectors, then its observables. */
public enum ShotFormat {
  /** A line for each shot, with a {@code 0} or {@code 1} for each bit. */
  ZERO_ONE("01"),
  /** Eight bits to a byte, lowest bit first, and each shot padded to whole bytes. */
  B8("b8"),
  /** A byte for each run of zeros before a one; 255 continues the run. */
  R8("r8"),
  /** A line for each shot, with the indices of its ones between commas. */
  HITS("hits"),
  /** A line for each shot, like {@code shot D2 D7 L0}. */
  DETS("dets"),
  /** Groups of 64 shots, with eight bytes for each bit. It holds only whole groups. */
  PTB64("ptb64");

  private final String spelling;

  ShotFormat(String spelling) {
    this.spelling = spelling;
  }

  /**
   * Returns the format that Stim calls by this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static ShotFormat named(String name) {
    for (ShotFormat format : values()) {
      if (format.spelling.equals(name)) {
        return format;
      }
    }
    String known = Arrays.stream(values()).map(String::valueOf).collect(Collectors.joining(", "));
    throw new IllegalArgumentException("no shot format '" + name + "'; there are " + known);
  }

  /** Returns Stim's name for the format. */
  @Override
  public String toString() {
    return spelling;
  }
}
