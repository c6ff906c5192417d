/** Internal: a decoding graph as flat arrays, and its weights in one shot. */
package lcd.runtime.internal.graph;
