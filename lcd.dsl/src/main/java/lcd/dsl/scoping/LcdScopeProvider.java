package lcd.dsl.scoping;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import lcd.model.ast.Declaration;
import lcd.model.ast.LcdPackage;
import lcd.model.ast.Model;
import lcd.model.ast.ProgramDeclaration;
import lcd.model.ast.Template;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.IResourceScopeCache;

/** A template's parameters hide the file's names, which hide the imported and built-in ones. */
public class LcdScopeProvider implements IScopeProvider {
  private final IResourceScopeCache cache;

  @Inject
  LcdScopeProvider(IResourceScopeCache cache) {
    this.cache = cache;
  }

  @Override
  public IScope getScope(EObject context, EReference reference) {
    Model model = EcoreUtil2.getContainerOfType(context, Model.class);
    if (model == null) {
      return IScope.NULLSCOPE;
    }
    EClass type = reference.getEReferenceType();
    if (type.equals(LcdPackage.Literals.PLACEMENT)) {
      ProgramDeclaration program = EcoreUtil2.getContainerOfType(context, ProgramDeclaration.class);
      return program == null
          ? IScope.NULLSCOPE
          : cache.get(
              List.of(program, type),
              model.eResource(),
              () -> scope(IScope.NULLSCOPE, program.getPlacements(), type));
    }
    IScope file = cache.get(type, model.eResource(), () -> fileScope(model, type));
    Template template = EcoreUtil2.getContainerOfType(context, Template.class);
    if (template == null || !type.equals(LcdPackage.Literals.PARAMETER)) {
      return file;
    }
    return cache
        .get(template, model.eResource(), () -> new Formals(template))
        .scopeAt(context, file);
  }

  private static IScope fileScope(Model model, EClass type) {
    Resource resource = model.eResource();
    IScope scope = IScope.NULLSCOPE;
    // Library files are parsed only when a name of their kind is wanted.
    if (type.equals(LcdPackage.Literals.DECODER_DECLARATION) && resource.getResourceSet() != null) {
      Model builtIn = StandardLibrary.load(resource.getResourceSet(), StandardLibrary.DECODERS);
      scope = scope(scope, builtIn.getDeclarations(), type);
    }
    List<Declaration> library = new ArrayList<>();
    List<Declaration> imported = new ArrayList<>();
    for (Model file : Imports.direct(model)) {
      (StandardLibrary.holds(file.eResource()) ? library : imported).addAll(file.getDeclarations());
    }
    return scope(scope(scope(scope, library, type), imported, type), model.getDeclarations(), type);
  }

  private static IScope scope(IScope outer, List<? extends Declaration> declarations, EClass type) {
    List<IEObjectDescription> descriptions =
        declarations.stream()
            .filter(d -> type.isInstance(d) && d.getName() != null)
            .map(d -> EObjectDescription.create(QualifiedName.create(d.getName()), d))
            .toList();
    return MapBasedScope.createScope(outer, descriptions);
  }
}
