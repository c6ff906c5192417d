/** Runs a saved sweep on a Spark cluster. Nothing else depends on this package. */
package lcd.spark;
