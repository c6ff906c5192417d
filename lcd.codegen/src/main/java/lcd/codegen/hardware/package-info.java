/**
 * Generates the hardware decoder's folder. The modules are hand-written resources beside this
 * package; only the package of sizes and the NoC that wires the modules up are printed.
 */
package lcd.codegen.hardware;
