package lcd.model.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import lcd.model.ast.Basis;
import lcd.model.ast.QubitRole;
import lcd.model.patch.Site;

/**
 * One round of a schedule, for any patch.
 *
 * @param x for each layer, the offset from an X ancilla to its partner; the origin is a wait
 * @param z the same for Z ancillas
 * @param step how far the patch moves; the origin if it stays
 * @param stepsLast whether it moves in the last layer, and not in the first
 * @param cleaned the qubits whose leakage is removed after the measurements
 */
public record RoundPlan(
    List<Site> x, List<Site> z, Site step, boolean stepsLast, Set<QubitRole> cleaned) {
  public RoundPlan {
    int layers = Math.max(x.size(), z.size());
    x = padded(x, layers);
    z = padded(z, layers);
    cleaned = Set.copyOf(cleaned);
  }

  public List<Site> order(Basis basis) {
    return basis == Basis.X ? x : z;
  }

  public boolean steps() {
    return !step.equals(Site.ORIGIN);
  }

  /** Returns the round with its orders backwards, and its step the other way. */
  public RoundPlan reversed() {
    return new RoundPlan(backwards(x), backwards(z), Site.ORIGIN.minus(step), stepsLast, cleaned);
  }

  public RoundPlan withOrders(List<Site> newX, List<Site> newZ) {
    return new RoundPlan(newX, newZ, step, stepsLast, cleaned);
  }

  /** Returns the direction from an ancilla to the data that it changes places with in a step. */
  Site carryingDirection() {
    return stepsLast ? Site.ORIGIN.minus(step) : step;
  }

  /** Spells the round as a file does. */
  @Override
  public String toString() {
    String roles =
        cleaned.stream()
            .sorted()
            .map(role -> role.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    return "round { X: %s  Z: %s%s%s }"
        .formatted(
            spelled(x),
            spelled(z),
            steps() ? "  step " + step.asDirection() + (stepsLast ? " last" : "") : "",
            roles.isEmpty() ? "" : "  remove leakage from " + roles);
  }

  private static String spelled(List<Site> order) {
    return order.stream().map(Site::asDirection).collect(Collectors.joining(" "));
  }

  RoundPlan inPlace() {
    return new RoundPlan(x, z, Site.ORIGIN, false, cleaned);
  }

  private static List<Site> padded(List<Site> order, int layers) {
    List<Site> padded = new ArrayList<>(order);
    padded.addAll(Collections.nCopies(layers - order.size(), Site.ORIGIN));
    return List.copyOf(padded);
  }

  private static List<Site> backwards(List<Site> order) {
    List<Site> backwards = new ArrayList<>(order);
    Collections.reverse(backwards);
    return backwards;
  }
}
