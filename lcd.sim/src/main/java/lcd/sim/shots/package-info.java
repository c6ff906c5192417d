/** Samples into files of shots, and decodes such files. */
package lcd.sim.shots;
