package lcd.dsl.validation;

import java.util.Map;
import lcd.model.ast.Parameter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.Resource;

/** Parameter values from the command line. They ride on the resource, so the checks see them. */
public final class Overrides extends AdapterImpl {
  private final Map<Parameter, Double> values;

  private Overrides(Map<Parameter, Double> values) {
    this.values = Map.copyOf(values);
  }

  public static void attach(Resource resource, Map<Parameter, Double> values) {
    resource.eAdapters().add(new Overrides(values));
  }

  /** Returns a resource's overrides, which are none in an editor. */
  public static Map<Parameter, Double> of(Resource resource) {
    return resource.eAdapters().stream()
        .filter(Overrides.class::isInstance)
        .map(adapter -> ((Overrides) adapter).values)
        .findFirst()
        .orElse(Map.of());
  }
}
