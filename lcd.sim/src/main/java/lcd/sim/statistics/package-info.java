/** From counts to rates, intervals, suppression factors and thresholds. */
package lcd.sim.statistics;
