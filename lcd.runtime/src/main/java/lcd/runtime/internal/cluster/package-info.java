/** Internal: the tuned clustering engines, and the search for a shot's logical gap. */
package lcd.runtime.internal.cluster;
