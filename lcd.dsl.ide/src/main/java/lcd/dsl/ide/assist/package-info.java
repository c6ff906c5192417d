/** What an editor offers at the cursor: completions, templates, hovers and diagrams. */
package lcd.dsl.ide.assist;
