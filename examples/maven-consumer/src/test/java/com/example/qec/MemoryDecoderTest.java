package com.example.qec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import lcd.runtime.Decoder;
import lcd.runtime.DecodingGraph;
import lcd.runtime.EdgeWeights;
import org.junit.jupiter.api.Test;

class MemoryDecoderTest {
  private final Decoder decoder = new MemoryPregrowDecoder();
  private final DecodingGraph graph = decoder.table().graph();

  @Test
  void correctsEverySingleError() {
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      long[] shot = new long[MemoryPregrowDecoder.SHOT_WORDS];
      long flipped = addError(shot, edge);
      assertEquals(flipped, decoder.decode(shot), "edge " + edge);
    }
  }

  @Test
  void correctsAllTheErrorsThatAHeraldAnnounces() {
    for (int herald : decoder.table().heralds().keySet()) {
      long[] shot = new long[MemoryPregrowDecoder.SHOT_WORDS];
      toggle(shot, herald);
      EdgeWeights announced = decoder.table().heralds().get(herald);
      long flipped = 0;
      for (int k = 0; k < announced.size(); k++) {
        flipped ^= addError(shot, announced.edge(k));
      }
      assertEquals(flipped, decoder.decode(shot), "herald " + herald);
    }
  }

  @Test
  void runsWithoutTheCompiler() {
    assertThrows(ClassNotFoundException.class, () -> Class.forName("lcd.dsl.LcdStandaloneSetup"));
  }

  /** Fires the detectors at the ends of an edge, and returns the observables that it flips. */
  private long addError(long[] shot, int edge) {
    toggle(shot, graph.detector(graph.u(edge)));
    if (graph.v(edge) != DecodingGraph.BOUNDARY) {
      toggle(shot, graph.detector(graph.v(edge)));
    }
    long flipped = 0;
    for (int observable : graph.observables(edge)) {
      flipped ^= 1L << observable;
    }
    return flipped;
  }

  private static void toggle(long[] shot, int detector) {
    shot[detector / 64] ^= 1L << (detector % 64);
  }
}
