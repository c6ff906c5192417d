/** The structure of a file: its colours, layout and outline, and where its names are used. */
package lcd.dsl.ide.structure;
