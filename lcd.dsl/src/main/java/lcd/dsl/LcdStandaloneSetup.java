package lcd.dsl;

import com.google.inject.Injector;
import lcd.model.ast.LcdPackage;
import org.eclipse.emf.ecore.EPackage;

/** Sets the language up outside Eclipse. {@code xtext-maven-plugin} is given this class's name. */
public class LcdStandaloneSetup extends LcdStandaloneSetupGenerated {
  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    // The grammar is loaded with the injector, and refers to the metamodel.
    EPackage.Registry.INSTANCE.putIfAbsent(LcdPackage.eNS_URI, LcdPackage.eINSTANCE);
    return super.createInjectorAndDoEMFRegistration();
  }
}
