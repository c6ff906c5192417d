/** The one layout of .lcd files. */
package lcd.dsl.formatting;
