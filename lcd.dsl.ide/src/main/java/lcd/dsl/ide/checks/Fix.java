package lcd.dsl.ide.checks;

import java.util.List;
import lcd.dsl.ide.document.Edit;

/** A change to one file that answers a finding. */
public record Fix(String title, List<Edit> edits) {}
