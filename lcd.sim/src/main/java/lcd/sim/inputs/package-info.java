/** Experiments from files that are not in the language: circuits and error models. */
package lcd.sim.inputs;
