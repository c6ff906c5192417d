// A queue whose outputs all come from registers.
module lcd_fifo #(
  parameter int Width = 8,
  parameter int Depth = 4,  // a power of two, at least 4
  parameter int Slack = 0,  // entries that may still come after ready_o has fallen
  localparam int IndexBits = $clog2(Depth)
) (
  input  logic               clk_i,
  input  logic               rst_ni,

  input  logic               push_i,
  output logic               ready_o,
  input  logic [Width-1:0]   data_i,

  output logic               valid_o,
  input  logic               ready_i,
  output logic [Width-1:0]   data_o,

  output logic [IndexBits:0] waiting_o  // entries behind data_o
);

  (* ram_style = "distributed" *)
  logic [Width-1:0] entries[Depth];
  logic [IndexBits-1:0] write_q, read_q;
  logic pop;

  assign pop = waiting_o != '0 && (!valid_o || ready_i);

  always_ff @(posedge clk_i) begin
    if (push_i) entries[write_q] <= data_i;
    if (pop) data_o <= entries[read_q];

    if (!rst_ni) begin
      {write_q, read_q, waiting_o, valid_o, ready_o} <= '0;
    end else begin
      if (push_i) write_q <= write_q + 1'b1;
      if (pop) read_q <= read_q + 1'b1;
      if (push_i != pop) waiting_o <= push_i ? waiting_o + 1'b1 : waiting_o - 1'b1;
      valid_o <= pop || (valid_o && !ready_i);
      ready_o <= waiting_o < (IndexBits + 1)'(Depth - Slack - 1);
    end
  end

`ifdef LCD_ASSERT
  always_ff @(posedge clk_i) begin
    if (rst_ni && push_i) assert (waiting_o != (IndexBits + 1)'(Depth));
  end
`endif

endmodule
