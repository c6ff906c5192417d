/** A decoder as one Java source file that needs only {@code lcd.runtime}. */
package lcd.codegen.javasource;
