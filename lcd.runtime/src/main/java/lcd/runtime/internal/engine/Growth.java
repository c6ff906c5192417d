package lcd.runtime.internal.engine;

/** Grows a forest's odd clusters, and merges them, until none can grow. */
sealed interface Growth permits UnweightedGrowth, WeightedGrowth {
  /** Starts from the forest's defects and pregrown edges, and leaves no state of its own. */
  void run();
}
