/** Threads whose number never shows in a result. */
package lcd.sim.parallel;
