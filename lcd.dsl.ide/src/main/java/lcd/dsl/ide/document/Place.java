package lcd.dsl.ide.document;

import java.nio.file.Path;

/** A span in a file that an editor can open. */
public record Place(Path file, Span span) {}
