package lcd.codegen.hardware;

import java.util.List;

/**
 * The network on chip as lists of signals, ready to print. Every list is in the order of a
 * SystemVerilog concatenation: highest bits first.
 *
 * @param pes the PEs; their numbers count from 1
 * @param parts for each part, the number of the PE in each slot, or 0
 * @param banks the number of edge banks
 * @param unused the signals of which some bits lead nowhere
 */
record Noc(List<Noc.PeWiring> pes, List<List<Integer>> parts, int banks, List<String> unused) {
  /**
   * One PE's connections.
   *
   * @param sources the numbers of the PEs that it hears, itself among them
   * @param vertices a value for each place, empty or not
   * @param crossings its edges that flip an observable
   */
  record PeWiring(
      int number,
      int part,
      int slot,
      List<Integer> sources,
      List<VertexWiring> vertices,
      List<Crossing> crossings) {}

  /**
   * One vertex's connections, as expressions.
   *
   * @param name what a comment calls it
   * @param bit its bit of a packet
   * @param heard for each port, the flag that the other end has sent
   * @param codes for each port, the edge's weight
   */
  record VertexWiring(String name, String bit, List<String> heard, List<String> codes) {}

  /**
   * An edge that flips observables when parity crosses it.
   *
   * @param place the sender's place in its PE
   * @param parent the address of the other end
   * @param observables the observables, in hexadecimal
   */
  record Crossing(int place, int parent, String observables) {}
}
