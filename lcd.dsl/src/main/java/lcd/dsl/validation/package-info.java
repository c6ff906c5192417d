/** The checks of a file, one class a topic. Those that need a circuit are {@code EXPENSIVE}. */
package lcd.dsl.validation;
