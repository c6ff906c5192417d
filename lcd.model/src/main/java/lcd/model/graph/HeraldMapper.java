package lcd.model.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import lcd.model.errors.ErrorModel;
import lcd.model.errors.LeakWindow;
import lcd.model.errors.Symptoms;
import lcd.model.graph.HeraldMap.Entry;
import lcd.model.graph.HeraldMap.Herald;
import lcd.runtime.internal.arrays.IntRows;

/**
 * Builds the herald map. A herald may have several causes, such as the outcomes of an erasure; an
 * edge's probability is its mean over them, weighted by their chances.
 */
final class HeraldMapper {
  /**
   * The causes of one herald so far. Each entry's probability is still times its cause's chance.
   */
  private static final class Causes {
    double chance;
    final List<Entry> entries = new ArrayList<>();
  }

  private final ErrorModel model;
  private final int[] edgeOfSymptom;
  private final Causes[] causes;

  private HeraldMapper(ErrorModel model, int[] edgeOfSymptom) {
    this.model = model;
    this.edgeOfSymptom = edgeOfSymptom;
    causes = new Causes[model.detectorCount()];
    for (int detector = 0; detector < causes.length; detector++) {
      causes[detector] = model.isHerald(detector) ? new Causes() : null;
    }
  }

  static HeraldMap map(
      ErrorModel model, List<LeakWindow> leakage, IntFunction<int[]> partsOf, int[] edgeOfSymptom) {
    HeraldMapper mapper = new HeraldMapper(model, edgeOfSymptom);
    for (int mechanism = 0; mechanism < model.mechanismCount(); mechanism++) {
      mapper.addErasure(mechanism);
    }
    leakage.forEach(window -> mapper.addLeakage(window, partsOf));
    SortedMap<Integer, Herald> heralds = new TreeMap<>();
    for (int detector = 0; detector < model.detectorCount(); detector++) {
      if (model.isHerald(detector)) {
        heralds.put(detector, merge(detector, mapper.causes[detector]));
      }
    }
    return new HeraldMap(heralds);
  }

  /** In a decomposed model, a herald detector is a part of its own. */
  static boolean isHerald(ErrorModel model, int part) {
    Symptoms symptoms = model.symptoms();
    return symptoms.detectorCount(part) == 1 && model.isHerald(symptoms.member(part, 0));
  }

  private void addErasure(int mechanism) {
    IntRows parts = model.parts();
    double chance = model.probability(mechanism);
    for (int at = parts.start(mechanism); at < parts.end(mechanism); at++) {
      if (chance > 0 && isHerald(model, parts.at(at))) {
        Causes herald = causes[model.symptoms().member(parts.at(at), 0)];
        herald.chance += chance;
        for (int part : parts.row(mechanism)) {
          if (edgeOfSymptom[part] >= 0) {
            herald.entries.add(new Entry(edgeOfSymptom[part], chance, 1, 0));
          }
        }
      }
    }
  }

  private void addLeakage(LeakWindow window, IntFunction<int[]> partsOf) {
    // A herald that is always missed still has its edges.
    double chance = Math.max(window.heraldChance(), Double.MIN_NORMAL);
    for (int detector : model.symptoms().detectors(window.heralds())) {
      Causes herald = causes[detector];
      herald.chance += chance;
      for (LeakWindow.Exposure exposure : window.exposures()) {
        for (int part : partsOf.apply(exposure.symptom())) {
          if (edgeOfSymptom[part] >= 0) {
            herald.entries.add(
                new Entry(
                    edgeOfSymptom[part],
                    chance * window.posterior(exposure),
                    window.age(exposure),
                    window.partnerAge(exposure)));
          }
        }
      }
    }
  }

  private static Herald merge(int detector, Causes causes) {
    causes.entries.sort(Comparator.comparingInt(Entry::edge));
    List<Entry> merged = new ArrayList<>();
    for (Entry entry : causes.entries) {
      double probability = entry.probability() / causes.chance;
      int age = entry.age();
      int partnerAge = entry.partnerAge();
      if (!merged.isEmpty() && merged.get(merged.size() - 1).edge() == entry.edge()) {
        Entry twin = merged.remove(merged.size() - 1);
        probability = Math.min(1, probability + twin.probability());
        age = Math.min(age, twin.age());
        partnerAge =
            partnerAge == 0 || twin.partnerAge() == 0
                ? partnerAge + twin.partnerAge()
                : Math.min(partnerAge, twin.partnerAge());
      }
      merged.add(new Entry(entry.edge(), probability, age, partnerAge));
    }
    return new Herald(detector, Math.min(1, causes.chance), List.copyOf(merged));
  }
}
