package lcd.dsl.ide.assist;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.TerminalRule;

/** What each keyword means. */
final class Keywords {
  private static final Properties MEANINGS = load();

  private Keywords() {}

  /** Whether this is a word of the language, and neither punctuation nor a spelling of a name. */
  static boolean isWord(Keyword keyword) {
    AbstractRule rule = GrammarUtil.containingRule(keyword);
    return Character.isLetter(keyword.getValue().charAt(0))
        && !rule.getName().equals("Name")
        && !(rule instanceof TerminalRule);
  }

  /** Returns the meaning in the keyword's grammar rule, or else its general one. */
  static Optional<String> meaning(Keyword keyword) {
    String rule = GrammarUtil.containingRule(keyword).getName();
    return Optional.ofNullable(MEANINGS.getProperty(rule + "." + keyword.getValue()))
        .or(() -> Optional.ofNullable(MEANINGS.getProperty(keyword.getValue())))
        .or(() -> Optional.ofNullable(MEANINGS.getProperty(rule + ".*")));
  }

  private static Properties load() {
    Properties meanings = new Properties();
    try (InputStream in = Keywords.class.getResourceAsStream("keywords.properties")) {
      meanings.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return meanings;
  }
}
