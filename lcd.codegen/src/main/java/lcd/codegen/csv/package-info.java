/** The decoding graph and the herald map as CSV. */
package lcd.codegen.csv;
