// The AXI rules for the decoder's buses: assumed of what drives its inputs, and asserted of its
// outputs. Define LCD_ASSERT to have a simulator check them, or a model checker prove them.
`ifdef LCD_ASSERT
module lcd_bus_rules #(
  localparam int ResultBits = lcd_pkg::ResultBits
) (
  input logic                  clk_i,
  input logic                  rst_ni,

  input logic                  m_axis_tvalid,
  input logic                  m_axis_tready,
  input logic [ResultBits-1:0] m_axis_tdata,
  input logic                  m_axis_tuser,

  input logic                  s_axil_awvalid,
  input logic                  s_axil_awready,
  input logic                  s_axil_wvalid,
  input logic                  s_axil_wready,
  input logic                  s_axil_bvalid,
  input logic                  s_axil_bready,
  input logic [1:0]            s_axil_bresp,
  input logic                  s_axil_arvalid,
  input logic                  s_axil_arready,
  input logic                  s_axil_rvalid,
  input logic                  s_axil_rready,
  input logic [31:0]           s_axil_rdata,
  input logic [1:0]            s_axil_rresp
);

  logic was_reset_q = 1'b0;  // nothing is promised before the first reset
  logic just_reset_q;

  // For each channel: whether it was offered and not taken in the cycle before, and with what.
  logic result_waits_q, aw_waits_q, w_waits_q, b_waits_q, ar_waits_q, r_waits_q;
  logic [ResultBits:0] result_q;
  logic [1:0] b_q;
  logic [33:0] r_q;

  // Requests that have been taken and not yet answered
  logic [1:0] addresses_q, words_q, reads_q;

  // Whether an access has been offered for a cycle with nothing in its way
  logic write_due_q, read_due_q;

  logic aw, w, b, ar, r;

  assign aw = s_axil_awvalid && s_axil_awready;
  assign w = s_axil_wvalid && s_axil_wready;
  assign b = s_axil_bvalid && s_axil_bready;
  assign ar = s_axil_arvalid && s_axil_arready;
  assign r = s_axil_rvalid && s_axil_rready;

  always @(posedge clk_i) begin
    was_reset_q <= was_reset_q || !rst_ni;
    just_reset_q <= !rst_ni;

    result_waits_q <= rst_ni && m_axis_tvalid && !m_axis_tready;
    aw_waits_q <= rst_ni && s_axil_awvalid && !s_axil_awready;
    w_waits_q <= rst_ni && s_axil_wvalid && !s_axil_wready;
    b_waits_q <= rst_ni && s_axil_bvalid && !s_axil_bready;
    ar_waits_q <= rst_ni && s_axil_arvalid && !s_axil_arready;
    r_waits_q <= rst_ni && s_axil_rvalid && !s_axil_rready;
    result_q <= {m_axis_tuser, m_axis_tdata};
    b_q <= s_axil_bresp;
    r_q <= {s_axil_rresp, s_axil_rdata};

    addresses_q <= rst_ni ? addresses_q + 2'(aw) - 2'(b) : '0;
    words_q <= rst_ni ? words_q + 2'(w) - 2'(b) : '0;
    reads_q <= rst_ni ? reads_q + 2'(ar) - 2'(r) : '0;
    write_due_q <= rst_ni && s_axil_awvalid && s_axil_wvalid && !aw && !s_axil_bvalid;
    read_due_q <= rst_ni && s_axil_arvalid && !ar && !s_axil_rvalid;

    if (was_reset_q && rst_ni) begin
      // What is offered stays on offer, unchanged, until it is taken.
      if (aw_waits_q) assume (s_axil_awvalid);
      if (w_waits_q) assume (s_axil_wvalid);
      if (ar_waits_q) assume (s_axil_arvalid);
      if (result_waits_q) assert (m_axis_tvalid && {m_axis_tuser, m_axis_tdata} == result_q);
      if (b_waits_q) assert (s_axil_bvalid && s_axil_bresp == b_q);
      if (r_waits_q) assert (s_axil_rvalid && {s_axil_rresp, s_axil_rdata} == r_q);

      // Nothing is on offer after a reset.
      if (just_reset_q) assert (!m_axis_tvalid && !s_axil_bvalid && !s_axil_rvalid);

      // Every request is taken, and gets exactly one answer, which is OKAY or SLVERR.
      if (write_due_q) assert (aw && w);
      if (read_due_q) assert (ar);
      assert (addresses_q == 2'(s_axil_bvalid) && words_q == 2'(s_axil_bvalid));
      assert (reads_q == 2'(s_axil_rvalid));
      if (s_axil_bvalid) assert (!s_axil_bresp[0]);
      if (s_axil_rvalid) assert (!s_axil_rresp[0]);
    end
  end

endmodule
`endif
