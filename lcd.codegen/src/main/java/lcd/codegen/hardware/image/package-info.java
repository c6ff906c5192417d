/**
 * What a driver needs: the image of a table that the hardware loads, the files that carry it, and
 * the register map.
 */
package lcd.codegen.hardware.image;
