/** The structure of a file: highlighting, outline, declarations, references and renaming. */
package lcd.dsl.ide.structure;
