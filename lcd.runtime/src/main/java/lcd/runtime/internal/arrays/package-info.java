/** Internal: primitive lists and bit sets, for code that must not box or allocate. */
package lcd.runtime.internal.arrays;
