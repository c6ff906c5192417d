/**
 * Editor services for the language, in terms of text offsets and free of any one editor. The
 * language server and the Eclipse plug-in only translate them.
 */
package lcd.dsl.ide;
