/**
 * Internal: the tuned decoder, the paper's state machine as its plain twin, and what it means for
 * two engines to match.
 */
package lcd.runtime.internal.engine;
