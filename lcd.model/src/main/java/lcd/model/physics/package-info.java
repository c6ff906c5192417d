/** The slow checks of an experiment, which need its circuit. Interrupting the thread stops them. */
package lcd.model.physics;
