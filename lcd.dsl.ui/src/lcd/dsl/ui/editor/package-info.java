/** Extensions of Eclipse's generic editor, each over one editor service. */
package lcd.dsl.ui.editor;
