/** Internal: the second look at doubtful shots. */
package lcd.runtime.internal.ensemble;
