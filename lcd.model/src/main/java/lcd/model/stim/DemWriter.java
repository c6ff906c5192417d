package lcd.model.stim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcd.model.errors.ErrorModel;
import lcd.model.errors.Symptoms;
import lcd.runtime.internal.arrays.IntRows;

/** Prints an error model in Stim's format, flat, with every detector and observable declared. */
public final class DemWriter {
  /** Text is gathered in pieces, since one builder would hold up to thrice a large model's size. */
  private static final int PIECE = 1 << 16;

  private DemWriter() {}

  /** Returns the text of a {@code .dem} file. */
  public static String write(ErrorModel model) {
    List<String> pieces = new ArrayList<>();
    StringBuilder out = new StringBuilder();
    IntRows parts = model.parts();
    // A few hundred probabilities recur throughout, and printing one costs more than its line.
    Map<Double, String> printed = new HashMap<>();
    for (int m = 0; m < model.mechanismCount(); m++) {
      out.append("error(");
      out.append(printed.computeIfAbsent(model.probability(m), LineHead::number)).append(')');
      String separator = " ";
      for (int at = parts.start(m); at < parts.end(m); at++) {
        if (parts.at(at) != Symptoms.NONE) {
          out.append(separator).append(model.symptoms().describe(parts.at(at)));
          separator = " ^ ";
        }
      }
      out.append('\n');
      if (out.length() > PIECE) {
        pieces.add(out.toString());
        out.setLength(0);
      }
    }
    for (int d = 0; d < model.detectorCount(); d++) {
      String tag = model.isHerald(d) ? DemReader.HERALD_TAG : "";
      LineHead.append(out, "detector", tag, model.coordinates(d));
      out.append(" D").append(d).append('\n');
    }
    for (int k = 0; k < model.observableCount(); k++) {
      out.append("logical_observable L").append(k).append('\n');
    }
    pieces.add(out.toString());
    return String.join("", pieces);
  }
}
