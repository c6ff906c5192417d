package lcd.cli;

import java.util.OptionalLong;
import lcd.sim.sweep.Sweep;
import picocli.CommandLine.Option;

/** {@code --seed}: which shots are sampled. */
final class Seed {
  @Option(
      names = "--seed",
      paramLabel = "S",
      converter = Numbers.Unsigned.class,
      description = "The same seed gives the same shots, on any threads. Default: random.")
  Long value;

  OptionalLong given() {
    return value == null ? OptionalLong.empty() : OptionalLong.of(value);
  }

  long givenOrFresh() {
    return given().orElseGet(Sweep::freshSeed);
  }
}
