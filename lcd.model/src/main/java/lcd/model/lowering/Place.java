package lcd.model.lowering;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A part of a file.
 *
 * @param feature a feature of the element, or null for all of it
 * @param index a position in that feature's list, or -1
 */
public record Place(EObject element, EStructuralFeature feature, int index) {
  public static Place of(EObject element) {
    return new Place(element, null, -1);
  }

  public static Place of(EObject element, EStructuralFeature feature) {
    return new Place(element, feature, -1);
  }
}
