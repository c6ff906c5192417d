package lcd.codegen.hardware;

import java.util.List;

/**
 * The network on chip as lists of expressions, ready to print. Every list is in the order of a
 * SystemVerilog concatenation: highest bits first.
 *
 * @param pes the PEs; their numbers count from 1
 * @param parts for each part, the number of the PE in each slot, or 0
 * @param writes for a block, when each vertex's bit is in the beat
 * @param bits the bits of the buffer of defects, from the beat that is coming in
 * @param carries for a stream, when parity crosses a committed edge of each of the next window's
 *     first vertices
 * @param unused the signals of which some bits may lead nowhere
 */
record Noc(
    List<Noc.PeWiring> pes,
    List<List<Integer>> parts,
    List<String> writes,
    List<String> bits,
    List<String> carries,
    List<String> unused) {
  /**
   * One PE's connections.
   *
   * @param sources the numbers of the PEs that it hears, itself among them
   * @param rivals the numbers of those that it lets send first
   * @param vertices a value for each place, empty or not
   * @param crossings what its vertices flip by pushing parity over a committed edge
   */
  record PeWiring(
      int number,
      int part,
      List<Integer> sources,
      List<Integer> rivals,
      List<VertexWiring> vertices,
      List<String> crossings) {}

  /**
   * One vertex's connections; {@code lcd_vertex} says what they are.
   *
   * @param name what a comment calls it
   */
  record VertexWiring(
      String name, String defect, String off, String open, String flips, List<Port> ports) {}

  /** One port's connections. */
  record Port(String heard, String code, String push, String active) {}
}
