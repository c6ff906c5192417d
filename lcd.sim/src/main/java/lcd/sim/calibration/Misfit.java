package lcd.sim.calibration;

import java.util.List;

/** Detectors that stand for all their repeats, with the rate that they show and should show. */
record Misfit(List<Integer> detectors, Estimate measured, double expected) {
  double excess() {
    return Math.abs(measured.value() - expected);
  }
}
