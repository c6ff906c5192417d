// The table's RAM, and the rule that nothing reads it until it has been checked. The check runs
// after every load, and after every reset on whatever the RAM holds.
module lcd_table #(
  parameter int TableWords = 1024,
  parameter     TableFile = "",
  parameter int OffsetBits = 11,
  localparam int BeatBits = lcd_pkg::BeatBits
) (
  input  logic                  clk_i,
  input  logic                  rst_ni,

  // From and to the registers
  input  logic                  begin_i,
  input  logic                  write_i,  // only while loading
  input  logic [31:0]           data_i,
  input  logic                  commit_i,  // only while loading
  output lcd_pkg::table_state_e state_o,
  output logic [OffsetBits-1:0] written_o,
  output logic [31:0]           checksum_o,

  // From and to the adaptivity engine
  output logic [BeatBits-1:0]   first_beat_o,
  output logic [OffsetBits-1:0] index_end_o,
  input  logic [OffsetBits-1:0] offset_i,
  output logic [31:0]           word_o,
  input  logic                  apply_i,  // word_o is an entry of a trigger that fired

  // To the edges
  output logic                  new_table_o,
  output lcd_pkg::update_t      update_o
);

  localparam int RamBits = $clog2(TableWords);

  logic [31:0] ram[TableWords];

  if (TableFile == "") begin : gen_empty
    initial ram[0] = '0;
  end else begin : gen_preloaded
    initial $readmemh(TableFile, ram);
  end

  logic checking;
  logic reading_q;  // word_o is the image's word at checked_q
  logic loaded_q;
  logic [OffsetBits-1:0] next_q, checked_q, offset;
  logic unused_offset;

  assign checking = state_o == lcd_pkg::TableChecking;
  assign offset = checking ? next_q : offset_i;
  assign unused_offset = ^offset;

  // Not always_ff, which allows no initial block to write the RAM too.
  always @(posedge clk_i) begin
    if (write_i && written_o < OffsetBits'(TableWords)) ram[written_o[RamBits-1:0]] <= data_i;
    word_o <= ram[offset[RamBits-1:0]];
  end

  lcd_pkg::table_state_e verdict;
  logic base;

  lcd_table_check #(
    .TableWords(TableWords),
    .OffsetBits(OffsetBits)
  ) u_check (
    .clk_i,
    .valid_i  (reading_q),
    .offset_i (checked_q),
    .word_i   (word_o),
    .loaded_i (loaded_q),
    .written_i(written_o),
    .verdict_o(verdict),
    .base_o   (base),
    .first_beat_o,
    .index_end_o,
    .checksum_o
  );

  always_ff @(posedge clk_i) begin
    if (!rst_ni) state_o <= lcd_pkg::TableChecking;
    else if (begin_i) state_o <= lcd_pkg::TableLoading;
    else if (commit_i) state_o <= lcd_pkg::TableChecking;
    else if (checking && reading_q) state_o <= verdict;

    // The count stops one past the RAM's size, so that no number of extra words looks right.
    if (!rst_ni || begin_i) written_o <= '0;
    else if (write_i && written_o <= OffsetBits'(TableWords)) written_o <= written_o + 1'b1;

    loaded_q <= rst_ni && (loaded_q || begin_i);
    reading_q <= rst_ni && checking;
    next_q <= rst_ni && checking ? next_q + 1'b1 : '0;
    checked_q <= next_q;
  end

  // Base weights reach the edges during the check: no shot is decoded unless it then passes.
  logic setting_base;

  assign setting_base = base && checking && verdict == lcd_pkg::TableChecking;

  always_ff @(posedge clk_i) begin
    new_table_o <= checking && !reading_q;
    update_o <= {
      setting_base || apply_i,
      setting_base,
      word_o[8+:lcd_pkg::EdgeBits],
      word_o[0+:lcd_pkg::WeightBits]
    };
  end

endmodule
