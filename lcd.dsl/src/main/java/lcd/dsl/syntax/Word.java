package lcd.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import lcd.dsl.parser.antlr.internal.InternalLcdLexer;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;

/** A token that is neither space nor comment. */
record Word(Kind kind, String text, int offset) {
  /** Apart from KEYWORD, BAD and END, these are named as the grammar's terminals are. */
  enum Kind {
    KEYWORD,
    ID,
    NUMBER,
    STRING,
    BAD,
    END
  }

  int end() {
    return offset + text.length();
  }

  boolean is(String keyword) {
    return kind == Kind.KEYWORD && text.equals(keyword);
  }

  /** Splits a text. The last word is the END, which stands right after the one before it. */
  static List<Word> split(String text) {
    InternalLcdLexer lexer = new InternalLcdLexer(new ANTLRStringStream(text));
    List<Word> words = new ArrayList<>();
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      Kind kind =
          switch (token.getType()) {
            case InternalLcdLexer.RULE_WS,
                InternalLcdLexer.RULE_ML_COMMENT,
                InternalLcdLexer.RULE_SL_COMMENT ->
                null;
            case InternalLcdLexer.RULE_ID -> Kind.ID;
            case InternalLcdLexer.RULE_NUMBER -> Kind.NUMBER;
            case InternalLcdLexer.RULE_STRING -> Kind.STRING;
            case InternalLcdLexer.RULE_ANY_OTHER, Token.INVALID_TOKEN_TYPE -> Kind.BAD;
            default -> Kind.KEYWORD;
          };
      if (kind != null) {
        words.add(new Word(kind, token.getText(), ((CommonToken) token).getStartIndex()));
      }
    }
    words.add(new Word(Kind.END, "", words.isEmpty() ? 0 : words.get(words.size() - 1).end()));
    return words;
  }
}
