package lcd.model.schedule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import lcd.model.patch.Gf2;

/**
 * What is known of a patch's checks: for some products of them, the records whose parity each is.
 * No check is in two products. A stabiliser is a product by itself; gauge checks are joined into
 * larger ones as their rivals are measured.
 */
final class Knowledge {
  /** Checks by their indices, and the records that give the value of their product. */
  static final class Product {
    final SortedSet<Integer> checks = new TreeSet<>();
    final SortedSet<Integer> records = new TreeSet<>();
  }

  private final Map<Integer, Product> productOf = new HashMap<>();

  Optional<Product> productWith(int check) {
    return Optional.ofNullable(productOf.get(check));
  }

  /** Notes the value of a check that is in no product. */
  void learn(int check, Collection<Integer> records) {
    Product product = new Product();
    product.checks.add(check);
    product.records.addAll(records);
    productOf.put(check, product);
  }

  /**
   * Notes a check's result, and divides it out of the product that held the check. If that was the
   * product's last check, returns the records that must now have even parity: a detector.
   */
  Optional<SortedSet<Integer>> measure(int check, Collection<Integer> result) {
    Optional<Product> earlier = productWith(check);
    learn(check, result);
    earlier.ifPresent(
        product -> {
          product.checks.remove(check);
          Gf2.add(product.records, result);
        });
    return earlier.filter(product -> product.checks.isEmpty()).map(product -> product.records);
  }

  /** Notes that some records change a check's sign. */
  void carry(int check, Collection<Integer> records) {
    productWith(check).ifPresent(product -> Gf2.add(product.records, records));
  }

  /** Notes a measurement that anticommutes with one or two checks. Only their product survives. */
  void disturb(List<Integer> checks) {
    List<Product> touched = new ArrayList<>();
    checks.forEach(check -> productWith(check).ifPresent(touched::add));
    if (touched.size() == 1) {
      forget(touched.get(0));
    } else if (touched.size() == 2 && !touched.get(0).equals(touched.get(1))) {
      Product joined = touched.get(0);
      joined.checks.addAll(touched.get(1).checks);
      Gf2.add(joined.records, touched.get(1).records);
      touched.get(1).checks.forEach(check -> productOf.put(check, joined));
    }
  }

  void forget(Product product) {
    product.checks.forEach(productOf::remove);
  }
}
