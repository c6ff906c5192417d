/** Curves of collected counts, as pictures and as a printed summary. */
package lcd.sim.plot;
