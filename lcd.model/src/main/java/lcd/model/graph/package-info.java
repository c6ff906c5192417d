/** Internal: from an error model to the decoding graph and the herald map. */
package lcd.model.graph;
