package lcd.runtime.internal.decoder;

/** A step before a decoder's last pass. It changes the shot's weights by what the shot shows. */
interface Reweighting {
  /** Changes the edges that a prediction needs, and on request all others too. */
  void apply(long[] shot, boolean wholeGraph);
}
