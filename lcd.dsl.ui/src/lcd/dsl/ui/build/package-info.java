/** The builder that checks and generates on save. */
package lcd.dsl.ui.build;
