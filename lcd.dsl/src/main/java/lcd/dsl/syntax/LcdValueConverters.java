package lcd.dsl.syntax;

import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractNullSafeConverter;
import org.eclipse.xtext.nodemodel.INode;

/** Turns tokens into values. Strings have no escapes, and names are as written. */
public class LcdValueConverters extends AbstractDeclarativeValueConverterService {
  @ValueConverter(rule = "STRING")
  public IValueConverter<String> string() {
    return new AbstractNullSafeConverter<>() {
      @Override
      protected String internalToString(String value) {
        return '"' + value + '"';
      }

      @Override
      protected String internalToValue(String token, INode node) {
        return token.length() < 2 ? "" : token.substring(1, token.length() - 1);
      }
    };
  }
}
