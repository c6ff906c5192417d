/** Internal: the {@code .lcdt} format, and the parts of a table's graph. */
package lcd.runtime.internal.table;
