/** Counts each decoder's mistakes at each point of a sweep, and can resume. */
package lcd.sim.sweep;
