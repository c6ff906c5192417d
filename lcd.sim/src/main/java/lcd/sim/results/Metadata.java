package lcd.sim.results;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.math.BigDecimal;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** What a task was: the JSON of sinter's {@code json_metadata} column. */
public record Metadata(String json) {
  /** The key of the experiment's name. */
  public static final String EXPERIMENT = "experiment";

  /** The key of the code distance. */
  public static final String DISTANCE = "d";

  /** The key of the number of rounds. Sinter's users often call it {@code r}. */
  public static final String ROUNDS = "rounds";

  /** The key of the number of qubits. */
  public static final String QUBITS = "qubits";

  /** The key of the number of observables, which a row has only if there are several. */
  public static final String OBSERVABLES = "observables";

  static final Gson GSON =
      new GsonBuilder().setStrictness(Strictness.STRICT).disableHtmlEscaping().create();

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,2})?");

  /** A string, or one of the words that Python writes for numbers that JSON lacks. */
  private static final Pattern STRING_OR_NON_NUMBER =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|(-?Infinity|NaN)");

  /** Makes an object with sorted keys. A value that reads as a number is stored as one. */
  public static Metadata of(Map<String, String> values) {
    JsonObject object = new JsonObject();
    new TreeMap<>(values)
        .forEach(
            (key, value) ->
                object.add(
                    key,
                    isNumber(value)
                        ? new JsonPrimitive(new BigDecimal(canonical(value)))
                        : new JsonPrimitive(value)));
    return new Metadata(GSON.toJson(object));
  }

  /** Says whether the text is a decimal number. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** Spells equal numbers alike, such as 5e-4 and 0.00050, and leaves other text as it is. */
  public static String canonical(String text) {
    return isNumber(text) ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
  }

  /** Spells a number as metadata does. */
  public static String canonical(double number) {
    return canonical(Double.toString(number));
  }

  /**
   * Returns each key's value as {@link #canonical} text. JSON other than an object has no keys.
   *
   * @throws JsonParseException if the text is not JSON
   */
  public SortedMap<String, String> values() {
    SortedMap<String, String> values = new TreeMap<>();
    if (parse(json) instanceof JsonObject object) {
      object
          .asMap()
          .forEach(
              (key, value) ->
                  values.put(
                      key,
                      value.isJsonPrimitive() ? canonical(value.getAsString()) : value.toString()));
    }
    return values;
  }

  /** Reads JSON as Python writes it. Its {@code Infinity} and {@code NaN} become strings. */
  static JsonElement parse(String json) {
    String strict =
        STRING_OR_NON_NUMBER
            .matcher(json)
            .replaceAll(found -> found.group(1) == null ? "$0" : "\"$1\"");
    return GSON.fromJson(strict, JsonElement.class);
  }
}
