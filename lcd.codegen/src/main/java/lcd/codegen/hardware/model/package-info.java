/** The hardware in Java, exact to the bit and to the cycle of decoding. */
package lcd.codegen.hardware.model;
