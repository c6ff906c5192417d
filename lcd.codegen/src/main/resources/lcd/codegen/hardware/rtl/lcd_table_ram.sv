// A table's block RAM. Each port gives a word two cycles after its offset: the second register is
// the RAM's own output register.
module lcd_table_ram #(
  parameter int TableWords = 1024,
  parameter     TableFile = "",
  localparam int RamBits = $clog2(TableWords)
) (
  input  logic               clk_i,

  input  logic [RamBits-1:0] a_offset_i,
  input  logic               a_write_i,
  input  logic [31:0]        a_word_i,
  output logic [31:0]        a_word_o,

  input  logic [RamBits-1:0] b_offset_i,
  output logic [31:0]        b_word_o
);

  // No word is used that was read while it was written.
  (* no_rw_check *)
  logic [31:0] ram[TableWords];
  logic [31:0] a_q, b_q;

  if (TableFile == "") begin : gen_empty
    initial ram[0] = '0;
  end else begin : gen_preloaded
    initial $readmemh(TableFile, ram);
  end

  // Not always_ff, which allows no initial block to write the RAM too.
  always @(posedge clk_i) begin
    if (a_write_i) ram[a_offset_i] <= a_word_i;
    else a_q <= ram[a_offset_i];
  end

  always_ff @(posedge clk_i) begin
    b_q <= ram[b_offset_i];
    {a_word_o, b_word_o} <= {a_q, b_q};
  end

endmodule
