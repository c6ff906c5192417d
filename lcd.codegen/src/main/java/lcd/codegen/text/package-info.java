/** Spellings that all generated files share, so that their bytes are the same on any system. */
package lcd.codegen.text;
