package lcd.codegen;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Hands out names for the entries of one folder. They are safe and distinct on any system. */
final class FileNames {
  private static final int LONGEST = 100;

  /** Windows keeps these for devices, with any extension. */
  private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)[0-9]");

  private final Set<String> taken = new HashSet<>();

  /**
   * Returns a name like the one wanted, of letters, digits, {@code _} and {@code -}. If an earlier
   * one differs from it in case at most, it gets a number.
   */
  String claim(String wanted) {
    String safe = wanted.replaceAll("[^\\w-]+$", "").replaceAll("[^\\w-]+|^-", "_");
    safe = safe.substring(0, Math.min(safe.length(), LONGEST));
    if (safe.isEmpty() || DEVICE.matcher(safe).matches()) {
      safe += "_";
    }
    String name = safe;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = safe + "_" + copy;
    }
    return name;
  }
}
