/**
 * The public Java API: load a {@link lcd.runtime.DecoderTable}, make a {@link lcd.runtime.Decoder}
 * for each thread, and give it shots.
 *
 * <p>A shot is a {@code long[]} bit set: detector {@code k} is bit {@code k % 64} of word {@code k
 * / 64}. Predicted observables are packed the same way. Every other package is internal and may
 * change between releases.
 */
package lcd.runtime;
