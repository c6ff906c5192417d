/** Internal: exact minimum-weight matching, by growing regions on the decoding graph. */
package lcd.runtime.internal.matching;
