/** Runs the generated hardware in Verilator, and holds it to the Java decoder shot by shot. */
package lcd.sim.cosim;
