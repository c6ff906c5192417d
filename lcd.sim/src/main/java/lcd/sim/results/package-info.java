/** Counts of shots and errors for each task, and sinter's CSV that stores them. */
package lcd.sim.results;
