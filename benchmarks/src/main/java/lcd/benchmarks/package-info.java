/** A benchmark for each hot path. The files that they read come from {@code speed.py}. */
package lcd.benchmarks;
