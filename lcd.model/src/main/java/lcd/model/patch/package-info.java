/** Code layouts: where the qubits sit, which stabilisers they have, and how far errors must go. */
package lcd.model.patch;
