/** Findings as the user types, and the fixes for them. */
package lcd.dsl.ide.checks;
