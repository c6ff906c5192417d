package lcd.dsl.validation;

import java.util.List;
import lcd.model.ast.LcdPackage;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.ComposedChecks;

/** Registers the checks of every topic. They run in this order, the cheapest first. */
@ComposedChecks(
    validators = {
      ImportChecks.class,
      NameChecks.class,
      ValueChecks.class,
      UsageChecks.class,
      PhysicsChecks.class
    })
public class LcdValidator extends AbstractDeclarativeValidator {
  @Override
  protected List<EPackage> getEPackages() {
    return List.of(LcdPackage.eINSTANCE);
  }
}
