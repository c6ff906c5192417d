package lcd.sim.sampling;

import java.util.Arrays;
import lcd.model.errors.ErrorModel;
import lcd.model.errors.Symptoms;
import lcd.runtime.internal.arrays.Bits;
import lcd.runtime.internal.arrays.IntRows;

/** Samples each mechanism of an error model as one event, whatever its parts. */
final class ErrorModelSampler implements Sampler {
  private final ErrorModel model;
  private final double[] hazards;
  private final Batch batch;

  ErrorModelSampler(ErrorModel model) {
    this.model = model;
    hazards = new double[model.mechanismCount()];
    Arrays.setAll(hazards, mechanism -> RareEvents.hazard(model.probability(mechanism)));
    batch = new Batch(model.detectorCount(), model.observableCount());
  }

  @Override
  public Batch sample(long seed, long batchNumber) {
    for (int shot = 0; shot < BATCH; shot++) {
      Arrays.fill(batch.detectors()[shot], 0);
      Arrays.fill(batch.observables()[shot], 0);
    }
    RareEvents events = new RareEvents(seed, batchNumber);
    for (int mechanism = 0; mechanism < hazards.length; mechanism++) {
      long shot = -1;
      while ((shot = events.next(shot + 1, BATCH, hazards[mechanism])) < BATCH) {
        apply(mechanism, (int) shot);
      }
    }
    return batch;
  }

  private void apply(int mechanism, int shot) {
    IntRows parts = model.parts();
    Symptoms symptoms = model.symptoms();
    for (int at = parts.start(mechanism); at < parts.end(mechanism); at++) {
      for (int k = 0; k < symptoms.size(parts.at(at)); k++) {
        int member = symptoms.member(parts.at(at), k);
        if (member < Symptoms.OBSERVABLE) {
          Bits.flip(batch.detectors()[shot], member);
        } else {
          Bits.flip(batch.observables()[shot], member - Symptoms.OBSERVABLE);
        }
      }
    }
  }
}
