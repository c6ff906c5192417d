// Takes a byte, and gives the position of each of its set bits, one a cycle, lowest first.
module lcd_scan #(
  parameter int TagBits = 1  // what travels along with the byte
) (
  input  logic               clk_i,
  input  logic               rst_ni,

  input  logic               valid_i,
  output logic               ready_o,
  input  logic [7:0]         bits_i,
  input  logic [TagBits-1:0] tag_i,

  output logic               valid_o,
  input  logic               ready_i,
  output logic [2:0]         position_o,
  output logic [TagBits-1:0] tag_o
);

  logic [7:0] bits_q, others;

  for (genvar b = 0; b < 8; b++) begin : gen_others
    localparam logic [7:0] Before = ~(8'hff << b);
    assign others[b] = bits_q[b] && (bits_q & Before) != '0;
  end

  always_comb begin
    position_o = '0;
    for (int b = 7; b >= 0; b--) if (bits_q[b]) position_o = 3'(b);
  end

  assign valid_o = bits_q != '0;
  assign ready_o = !valid_o || (ready_i && others == '0);

  always_ff @(posedge clk_i) begin
    if (!rst_ni) bits_q <= '0;
    else if (ready_o) bits_q <= valid_i ? bits_i : '0;
    else if (ready_i) bits_q <= others;

    if (ready_o) tag_o <= tag_i;
  end

endmodule
