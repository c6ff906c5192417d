/** The one way in for text files, and the one way out for every file that the toolchain writes. */
package lcd.runtime.internal.io;
