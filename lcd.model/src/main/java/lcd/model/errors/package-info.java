/** Internal: from a circuit to its error model, in one backward pass. */
package lcd.model.errors;
