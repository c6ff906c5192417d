/**
 * From the syntax tree to values: patches, schedules, noise models, decoders and experiments. The
 * validator and the compiler both call this, so they cannot disagree.
 */
package lcd.model.lowering;
