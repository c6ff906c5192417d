// The table, and the rule that nothing reads it until it has been checked. The check runs after
// every load, and after every reset on whatever the RAM holds.
//
// A streaming decoder has two RAMs. A load goes to the spare one while the other stays in use, and
// they change places between two windows.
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
  output lcd_pkg::table_state_e state_o,  // of the latest load
  output logic [OffsetBits-1:0] written_o,
  output logic [31:0]           checksum_o,  // of the table in use
  output logic                  pending_o,  // a valid table waits for the end of a window

  // From and to the intake
  output logic                  valid_o,  // a table is in use
  output logic                  coming_o,
  input  logic                  may_swap_i,
  output logic                  swaps_o,

  // From and to the adaptivity engine
  output logic [BeatBits-1:0]   first_beat_o,
  output logic [OffsetBits-1:0] index_end_o,
  input  logic [OffsetBits-1:0] index_offset_i,
  output logic [OffsetBits-1:0] index_word_o,
  input  logic [OffsetBits-1:0] list_offset_i,
  output logic [31:0]           list_word_o,

  // To the edge banks
  output logic                  in_use_o,  // which RAM
  output logic                  new_table_o,
  output lcd_pkg::update_t      base_o
);

  localparam int Tables = lcd_pkg::Tables;
  localparam int RamBits = $clog2(TableWords);
  localparam int Reading = 3;  // cycles from an offset to its word at the check

  logic loading, checking;
  logic [OffsetBits-1:0] next_q;  // the offset that the check reads next

  assign loading = state_o == lcd_pkg::TableLoading;
  assign checking = state_o == lcd_pkg::TableChecking;

  //////////////
  // The RAMs //
  //////////////

  logic [Tables*32-1:0] index_words, list_words;
  logic [31:0] data_q, word_q;
  logic [RamBits-1:0] write_offset_q;
  logic write_q, spare, unused_bits;

  for (genvar t = 0; t < Tables; t++) begin : gen_ram
    logic used;

    assign used = valid_o && in_use_o == 1'(t);

    lcd_table_ram #(
      .TableWords(TableWords),
      .TableFile (TableFile)
    ) u_ram (
      .clk_i,
      .a_offset_i(used ? index_offset_i[RamBits-1:0] : write_offset_q),
      .a_write_i (write_q && spare == 1'(t)),
      .a_word_i  (data_q),
      .a_word_o  (index_words[t*32+:32]),
      .b_offset_i(used ? list_offset_i[RamBits-1:0] : next_q[RamBits-1:0]),
      .b_word_o  (list_words[t*32+:32])
    );
  end

  assign index_word_o = in_use_o ? index_words[(Tables-1)*32+:OffsetBits] : index_words[0+:OffsetBits];
  assign list_word_o = in_use_o ? list_words[(Tables-1)*32+:32] : list_words[0+:32];
  assign unused_bits = ^{index_words, index_offset_i, list_offset_i};

  always_ff @(posedge clk_i) begin
    write_q <= rst_ni && write_i && written_o < OffsetBits'(TableWords);
    {write_offset_q, data_q} <= {written_o[RamBits-1:0], data_i};
    word_q <= spare ? list_words[(Tables-1)*32+:32] : list_words[0+:32];
  end

  ///////////////
  // The check //
  ///////////////

  lcd_pkg::table_state_e verdict;
  logic [Reading-1:0] reading_q;
  logic [BeatBits-1:0] first_beat;
  logic [OffsetBits-1:0] index_end;
  logic [31:0] checksum;
  logic loaded_q, judged, base;

  lcd_table_check #(
    .TableWords(TableWords),
    .OffsetBits(OffsetBits)
  ) u_check (
    .clk_i,
    .valid_i     (reading_q[Reading-1]),
    .word_i      (word_q),
    .loaded_i    (loaded_q),
    .written_i   (written_o),
    .verdict_o   (verdict),
    .base_o      (base),
    .first_beat_o(first_beat),
    .index_end_o (index_end),
    .checksum_o  (checksum)
  );

  assign judged = checking && reading_q[Reading-1] && verdict != lcd_pkg::TableChecking;

  always_ff @(posedge clk_i) begin
    if (!rst_ni) state_o <= lcd_pkg::TableChecking;
    else if (begin_i) state_o <= lcd_pkg::TableLoading;
    else if (commit_i) state_o <= lcd_pkg::TableChecking;
    else if (judged) state_o <= verdict;

    // The count stops one past the RAM's size, so that no number of extra words looks right.
    if (!rst_ni || begin_i) written_o <= '0;
    else if (write_i && written_o <= OffsetBits'(TableWords)) written_o <= written_o + 1'b1;

    loaded_q <= rst_ni && (loaded_q || begin_i);
    reading_q <= rst_ni && checking && !judged ? {reading_q[Reading-2:0], 1'b1} : '0;
    next_q <= rst_ni && checking ? next_q + 1'b1 : '0;

    // Base weights reach the edges during the check: nothing uses them unless it then passes.
    new_table_o <= checking && !reading_q[0];
    base_o <= {
      base && verdict == lcd_pkg::TableChecking,
      word_q[8+:lcd_pkg::EdgeBits],
      word_q[0+:lcd_pkg::WeightBits]
    };
  end

  //////////////////////
  // The table in use //
  //////////////////////

  logic passes;

  assign passes = rst_ni && !begin_i && judged && verdict == lcd_pkg::TableValid;

  if (Tables == 1) begin : gen_single
    logic unused_swap;

    assign unused_swap = may_swap_i;
    assign {in_use_o, spare, pending_o, swaps_o} = '0;
    assign {first_beat_o, index_end_o, checksum_o} = {first_beat, index_end, checksum};

    always_ff @(posedge clk_i) valid_o <= passes || (valid_o && rst_ni && !begin_i);
  end else begin : gen_double
    // These two outlast a reset, which makes the table in use the spare so that it is checked.
    logic in_use_q = 1'b1;
    logic valid_q = 1'b0;

    assign {in_use_o, spare, valid_o} = {in_use_q, !in_use_q, valid_q};
    assign swaps_o = pending_o && (may_swap_i || !valid_q);

    always @(posedge clk_i) begin
      pending_o <= passes || (pending_o && rst_ni && !begin_i && !swaps_o);
      if (!rst_ni) {in_use_q, valid_q} <= {in_use_q ^ valid_q, 1'b0};
      else if (swaps_o) {in_use_q, valid_q} <= {spare, 1'b1};
      if (swaps_o) {first_beat_o, index_end_o, checksum_o} <= {first_beat, index_end, checksum};
    end
  end

  assign coming_o = !valid_o && (loading || checking || pending_o);

endmodule
