/** Joins Eclipse's files, buffers, markers and jobs to the editor services. */
package lcd.dsl.ui.workspace;
