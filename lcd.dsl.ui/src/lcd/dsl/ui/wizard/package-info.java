/** The New Experiment wizard. */
package lcd.dsl.ui.wizard;
