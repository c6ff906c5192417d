/**
 * From a patch and a schedule to a noiseless circuit: the gates of each round, the detectors that
 * tracking stabilisers through those gates gives, and the native layers.
 */
package lcd.model.schedule;
