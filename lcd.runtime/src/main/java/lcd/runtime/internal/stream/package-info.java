/** Internal: a table as a sequence of rounds, and the decoder that slides along it. */
package lcd.runtime.internal.stream;
