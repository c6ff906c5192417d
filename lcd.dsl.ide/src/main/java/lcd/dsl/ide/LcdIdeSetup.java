package lcd.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import lcd.dsl.LcdRuntimeModule;
import lcd.dsl.LcdStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

/** Starts the language with its editor services. */
public class LcdIdeSetup extends LcdStandaloneSetup {
  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new LcdRuntimeModule(), new LcdIdeModule()));
  }
}
