/** Internal: from measurement records to detectors. */
package lcd.runtime.internal.measure;
