/** What ships with a decoder: graph, table, decoders and shot formats. */
module lcd.runtime {
  exports lcd.runtime;
}
