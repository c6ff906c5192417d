/** The view that draws the experiment under the cursor. */
package lcd.dsl.ui.diagram;
