/** Fits an error model to recorded shots, and says where it was wrong. */
package lcd.sim.calibration;
