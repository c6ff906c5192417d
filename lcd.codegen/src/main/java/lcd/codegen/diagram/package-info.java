/**
 * Pictures of the circuit, the decoding graph and the PE array. Each is laid out as a list of
 * shapes, which a template prints as SVG and the Eclipse view paints.
 */
package lcd.codegen.diagram;
