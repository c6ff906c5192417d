package lcd.model.lowering;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import lcd.model.ast.NoiseRule;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A bound on the work of lowering. A file within the limits can still use one large declaration
 * thousands of times, and its checks must end within seconds all the same. A step is an element
 * lowered or an expression evaluated, so where the bound falls does not depend on the machine.
 */
public final class Effort {
  private final Map<EObject, Integer> sizes = new HashMap<>();
  private long left;

  private Effort(long steps) {
    left = steps;
  }

  /** For compiling, which does whatever it was asked for. */
  public static Effort unbounded() {
    return new Effort(Long.MAX_VALUE);
  }

  /** For one kind of check on one file. */
  public static Effort ofCheck() {
    return new Effort(Limits.CHECK_STEPS);
  }

  /** Takes some steps, and returns whether they were there to take. */
  boolean spend(long steps) {
    left -= steps;
    return left >= 0;
  }

  /** Returns the steps of going through a declaration once. */
  int sizeOf(EObject declaration) {
    return sizes.computeIfAbsent(declaration, Effort::count);
  }

  private static int count(EObject root) {
    int size = 0;
    for (Iterator<EObject> all = EcoreUtil.getAllContents(List.of(root)); all.hasNext(); ) {
      size += all.next() instanceof NoiseRule rule ? 1 + rule.getOperations().size() : 1;
    }
    return size;
  }
}
