/** Hands the generated files to Xtext, and so to Maven and Eclipse. */
package lcd.dsl.generator;
