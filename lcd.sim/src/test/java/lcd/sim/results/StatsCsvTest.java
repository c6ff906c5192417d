package lcd.sim.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import lcd.runtime.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatsCsvTest {
  private static List<TaskStats> parse(String text) {
    return StatsCsv.parse("s.csv", text, warning -> {});
  }

  @Test
  void awkwardNamesStayText() {
    Metadata metadata = Metadata.of(Map.of("experiment", "a\",b\n<é>", "p", "5e-4"));
    TaskStats task = TaskStats.empty("id", "my, \"best\"", metadata).plus(3, 10, 1, 0.25);
    assertThat(parse(StatsCsv.write(List.of(task)))).containsExactly(task);
    assertThat(metadata.values()).isEqualTo(Map.of("experiment", "a\",b\n<é>", "p", "0.0005"));
  }

  @Test
  void addsUpRowsOfConcatenatedFilesWithOrWithoutCustomCounts() {
    String old = "shots;errors;discards;seconds;decoder;strong_id;json_metadata\n";
    List<TaskStats> tasks =
        parse(old + "10;1;2;0.5;pm;ab;null\n;;;\n\n" + old + "5;2;0;1;pm;ab;null");
    assertThat(tasks)
        .containsExactly(new TaskStats("ab", "pm", new Metadata("null"), 15, 3, 2, 1.5, Map.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.2E+07,1,0,0,a,id,{},             | shots must be plain digits
          5,6,0,0,a,id,{},                   | more errors and discards than shots
          5,1,0,"0,5",a,id,{},               | decimal point
          5,1,0,0,a,id,{d:5},                | json_metadata is not JSON
          5,1,0,0,a,id                       | has no json_metadata
          5,1,0,0,a,id,{},,9                 | expected 8 cells but found 9
          5,1,0,0,a,id,"{                    | quoted cell
          5,1,0,0,b,x,{},                    | another decoder or metadata
          5,1,0,0,a,x,{},"{""seed=1"":5}"    | counted twice
          5,1,0,0,a,id,{},"{""seed=1"":6}"   | more shots by seed
          """)
  void namesTheLineAndTheCause(String row, String cause) {
    String good = StatsCsv.HEADER + "5,1,0,0,a,x,{},\"{\"\"seed=1\"\":5}\"\n";
    assertThatThrownBy(() -> parse(good + row + "\n"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("s.csv:3: ")
        .hasMessageContaining(cause);
  }
}
