package com.example.qec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcd.runtime.Decoder;
import org.junit.jupiter.api.Test;

class HostTest {
  private static final Path VECTORS =
      Path.of("target/generated-sources/lcd/memory/hardware/pregrow/tb/vectors.txt");

  private final Decoder decoder = new MemoryPregrowDecoder();

  /** Stands in for a board, with the hardware's answers to some shots. */
  private record Recording(Map<long[], Long> answers) implements Host.Board {
    @Override
    public void write(int offset, int value) {}

    @Override
    public long decode(long[] shot) {
      return answers.get(shot);
    }
  }

  @Test
  void predictsAsJavaDoesAndDecodesOnlySomeShotsItself() throws IOException {
    Map<long[], Long> answers = testbenchVectors();
    Host host = new Host(new Recording(answers), decoder);
    for (long[] shot : answers.keySet()) {
      assertEquals(decoder.decode(shot), host.decode(shot));
    }
    assertTrue(host.decodedAgain() > 0 && host.decodedAgain() < answers.size());
  }

  @Test
  void aFailureIsNoPrediction() {
    long[] shot = new long[MemoryPregrowDecoder.SHOT_WORDS];
    long noTable = 2;
    Host host = new Host(new Recording(Map.of(shot, noTable)), decoder);
    assertThrows(IllegalStateException.class, () -> host.decode(shot));
  }

  /** Reads the generated testbench's shots and results. A line is a beat, or with 1 a result. */
  private static Map<long[], Long> testbenchVectors() throws IOException {
    Map<long[], Long> answers = new LinkedHashMap<>();
    List<Long> beats = new ArrayList<>();
    for (String line : Files.readAllLines(VECTORS)) {
      long data = Long.parseUnsignedLong(line.substring(line.lastIndexOf(' ') + 1), 16);
      if (line.startsWith("1")) {
        answers.put(beats.stream().mapToLong(Long::longValue).toArray(), data);
        beats.clear();
      } else {
        beats.add(data);
      }
    }
    return answers;
  }
}
