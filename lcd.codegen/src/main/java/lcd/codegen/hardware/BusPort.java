package lcd.codegen.hardware;

import java.util.List;

/** One signal of one of the decoder's buses. */
record BusPort(String bus, String signal, boolean input, int bits) {
  private static final String IN = "s_axis";
  private static final String OUT = "m_axis";
  private static final String REGISTERS = "s_axil";

  /** Returns every port of the top module but the clock and the reset. */
  static List<BusPort> of(Sizes sizes) {
    return List.of(
        new BusPort(IN, "tvalid", true, 1),
        new BusPort(IN, "tready", false, 1),
        new BusPort(IN, "tdata", true, Long.SIZE),
        new BusPort(IN, "tuser", true, sizes.userBits()),
        new BusPort(IN, "tlast", true, 1),
        new BusPort(OUT, "tvalid", false, 1),
        new BusPort(OUT, "tready", true, 1),
        new BusPort(OUT, "tdata", false, sizes.resultBits()),
        new BusPort(OUT, "tuser", false, 1),
        new BusPort(OUT, "tlast", false, 1),
        new BusPort(REGISTERS, "awvalid", true, 1),
        new BusPort(REGISTERS, "awready", false, 1),
        new BusPort(REGISTERS, "awaddr", true, Byte.SIZE),
        new BusPort(REGISTERS, "wvalid", true, 1),
        new BusPort(REGISTERS, "wready", false, 1),
        new BusPort(REGISTERS, "wdata", true, Integer.SIZE),
        new BusPort(REGISTERS, "wstrb", true, Integer.BYTES),
        new BusPort(REGISTERS, "bvalid", false, 1),
        new BusPort(REGISTERS, "bready", true, 1),
        new BusPort(REGISTERS, "bresp", false, 2),
        new BusPort(REGISTERS, "arvalid", true, 1),
        new BusPort(REGISTERS, "arready", false, 1),
        new BusPort(REGISTERS, "araddr", true, Byte.SIZE),
        new BusPort(REGISTERS, "rvalid", false, 1),
        new BusPort(REGISTERS, "rready", true, 1),
        new BusPort(REGISTERS, "rdata", false, Integer.SIZE),
        new BusPort(REGISTERS, "rresp", false, 2));
  }

  String name() {
    return bus + "_" + signal;
  }

  /** Returns Vivado's name for the kind of bus. */
  String protocol() {
    return bus.equals(REGISTERS) ? "aximm" : "axis";
  }
}
