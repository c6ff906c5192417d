/**
 * From patches and a schedule to a noiseless circuit.
 *
 * <p>A {@link lcd.model.schedule.Procedure} is a sequence of phases, and {@link
 * lcd.model.schedule.Program} builds those of lattice surgery. A {@link
 * lcd.model.schedule.Schedule} gives the gates of each phase's rounds. Carrying checks through
 * those gates gives the detectors and observables, whatever the schedule and the phases are.
 */
package lcd.model.schedule;
