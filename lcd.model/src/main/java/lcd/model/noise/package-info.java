/** Noise models, and how they are added to any circuit, layer by layer. */
package lcd.model.noise;
