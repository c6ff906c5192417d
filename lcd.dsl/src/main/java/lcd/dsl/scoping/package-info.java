/** Which declarations a name can mean: those of the file, of its imports and the built-in ones. */
package lcd.dsl.scoping;
