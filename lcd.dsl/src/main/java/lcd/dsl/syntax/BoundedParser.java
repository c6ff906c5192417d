package lcd.dsl.syntax;

import lcd.dsl.parser.antlr.LcdParser;
import lcd.dsl.parser.antlr.internal.InternalLcdLexer;
import lcd.model.lowering.Limits;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.util.ReplaceRegion;

/**
 * A parser that takes all text past a limit as one bad token. The node model still covers the text,
 * as editors need, and {@link SyntaxCheck} names the limit.
 */
public class BoundedParser extends LcdParser {
  @Override
  protected TokenSource createLexer(CharStream text) {
    TokenSource lexer = super.createLexer(text);
    Depth depth = new Depth();
    return new TokenSource() {
      private boolean stopped;

      @Override
      public Token nextToken() {
        if (stopped) {
          return Token.EOF_TOKEN;
        }
        Token token = lexer.nextToken();
        stopped =
            token.getType() != Token.EOF
                && (text.size() > Limits.FILE_SIZE || depth.pass(token.getText()).isPresent());
        if (stopped) {
          token.setType(InternalLcdLexer.RULE_ANY_OTHER);
          CommonToken rest = (CommonToken) token;
          rest.setStopIndex(text.size() - 1);
          // The token has cached its short text.
          rest.setText(text.substring(rest.getStartIndex(), rest.getStopIndex()));
        }
        return token;
      }

      @Override
      public String getSourceName() {
        return lexer.getSourceName();
      }
    };
  }

  // Parsing a part again would count its depth from zero, and whole files are quick.
  @Override
  protected IParseResult doReparse(IParseResult previous, ReplaceRegion change) {
    StringBuilder text = new StringBuilder(previous.getRootNode().getText());
    change.applyTo(text);
    return doParse(text);
  }
}
