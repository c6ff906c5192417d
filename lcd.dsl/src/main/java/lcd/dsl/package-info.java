/** The .lcd language: its grammar, its wiring, and {@link lcd.dsl.LcdFiles}, the way in. */
package lcd.dsl;
