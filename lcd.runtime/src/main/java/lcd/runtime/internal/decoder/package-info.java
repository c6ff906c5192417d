/** Internal: puts the steps that a table asks for together into a decoder. */
package lcd.runtime.internal.decoder;
