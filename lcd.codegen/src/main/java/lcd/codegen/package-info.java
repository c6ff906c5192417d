/** Everything that is generated from an experiment, as file names and bytes. */
package lcd.codegen;
