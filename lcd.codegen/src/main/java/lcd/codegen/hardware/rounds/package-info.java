/** How a table's rounds map onto the hardware's layers, and measurements onto its detectors. */
package lcd.codegen.hardware.rounds;
