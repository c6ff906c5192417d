/**
 * Code layouts: where the qubits sit, which checks they have, what dead parts leave of those, and
 * how far errors must go.
 */
package lcd.model.patch;
