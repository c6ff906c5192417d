/** Parsed files as an editor has them, saved or not, and places in their text. */
package lcd.dsl.ide.document;
