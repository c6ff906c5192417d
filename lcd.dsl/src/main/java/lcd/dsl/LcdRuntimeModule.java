package lcd.dsl;

import lcd.dsl.generator.LcdGenerator;
import lcd.dsl.generator.WholeFileAccess;
import lcd.dsl.scoping.LcdScopeProvider;
import lcd.dsl.scoping.UnknownNames;
import lcd.dsl.syntax.BoundedParser;
import lcd.dsl.syntax.LcdResource;
import lcd.dsl.syntax.LcdValueConverters;
import lcd.dsl.validation.LcdResourceValidator;
import lcd.dsl.validation.LcdValidator;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.generator.JavaIoFileSystemAccess;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.IResourceValidator;

/** Binds the language's services. Xtext finds these methods by their names. */
public class LcdRuntimeModule extends AbstractLcdRuntimeModule {
  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return LcdResource.class;
  }

  @Override
  public Class<? extends IParser> bindIParser() {
    return BoundedParser.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return LcdValueConverters.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return LcdScopeProvider.class;
  }

  public Class<? extends ILinkingDiagnosticMessageProvider>
      bindILinkingDiagnosticMessageProvider() {
    return UnknownNames.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return LcdResourceValidator.class;
  }

  public Class<? extends IGenerator2> bindIGenerator2() {
    return LcdGenerator.class;
  }

  public Class<? extends JavaIoFileSystemAccess> bindJavaIoFileSystemAccess() {
    return WholeFileAccess.class;
  }

  @SingletonBinding(eager = true)
  public Class<? extends LcdValidator> bindLcdValidator() {
    return LcdValidator.class;
  }
}
