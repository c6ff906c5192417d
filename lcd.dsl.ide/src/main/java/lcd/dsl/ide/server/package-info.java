/** The Language Server Protocol over the editor services. */
package lcd.dsl.ide.server;
