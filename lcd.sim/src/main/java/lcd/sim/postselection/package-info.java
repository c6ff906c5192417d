/** Which shots a sweep discards, and the predicates by which sinter's flags choose them. */
package lcd.sim.postselection;
