/** From bytes to a syntax tree, within limits, and syntax errors in the user's words. */
package lcd.dsl.syntax;
