package lcd.runtime.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PairingTest {
  @Property(tries = 300, seed = "8")
  void itIsAPairingAndForFewDefectsTheBest(
      @ForAll long seed, @ForAll @IntRange(max = Pairing.MAX_DEFECTS) int most) {
    SplittableRandom random = new SplittableRandom(seed);
    int count = random.nextBoolean() ? most : most % 7;
    Pairing pairing = new Pairing(count);
    for (int a = 0; a < count; a++) {
      for (int b = 0; b <= a; b++) {
        pairing.distance[a][b] = random.nextInt(50);
        pairing.distance[b][a] = pairing.distance[a][b];
      }
    }
    pairing.solve(count);

    int total = 0;
    for (int defect = 0; defect < count; defect++) {
      int partner = pairing.partner[defect];
      assertThat(pairing.partner[partner]).isEqualTo(defect);
      total += partner >= defect ? pairing.distance[defect][partner] : 0;
    }
    if (count < 7) {
      assertThat(total).isEqualTo(best(pairing.distance, (1 << count) - 1));
    }
  }

  private static int best(int[][] distance, int left) {
    int first = Integer.numberOfTrailingZeros(left);
    int best = left == 0 ? 0 : Integer.MAX_VALUE;
    for (int other = first; other < Integer.SIZE; other++) {
      if ((left >>> other & 1) != 0) {
        best =
            Math.min(
                best, distance[first][other] + best(distance, left & ~(1 << first | 1 << other)));
      }
    }
    return best;
  }
}
