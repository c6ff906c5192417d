/** Internal: samples shots of a circuit with Pauli frames, or of an error model. */
package lcd.sim.sampling;
