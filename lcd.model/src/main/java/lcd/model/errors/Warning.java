package lcd.model.errors;

import lcd.model.circuit.Place;

/** Something about an input that its author should know, though compiling goes on. */
public record Warning(String file, Place place, String reason) {}
