/** Uses the installed editor as a person would, in a real workbench. */
package lcd.workbench.tests;
