// The adaptivity engine: for each bit that is set in a beat, looks up its list in the table and
// sends the new weights to the edge banks, one a cycle. Finding bits, reading the index and
// following lists all overlap. An advance passes through in order with the beats, because a list
// names edges relative to its round.
module lcd_adaptivity #(
  parameter int OffsetBits = 11,
  localparam int BeatBits = lcd_pkg::BeatBits
) (
  input  logic                  clk_i,
  input  logic                  rst_ni,

  // From the intake: an advance or a beat, only while ready_o
  output logic                  ready_o,
  input  lcd_pkg::advance_t     advance_i,
  input  logic                  valid_i,
  input  logic [BeatBits-1:0]   number_i,
  input  logic [63:0]           data_i,
  output logic                  idle_o,

  // From and to the table, which gives a word two cycles after its offset
  input  logic                  table_valid_i,
  input  logic [BeatBits-1:0]   first_beat_i,
  input  logic [OffsetBits-1:0] index_end_i,
  output logic [OffsetBits-1:0] index_offset_o,
  input  logic [OffsetBits-1:0] index_word_i,
  output logic [OffsetBits-1:0] list_offset_o,
  input  logic [31:0]           list_word_i,

  // To the edge banks
  output lcd_pkg::advance_t     advance_o,
  output lcd_pkg::update_t      update_o
);

  localparam int AdvanceBits = lcd_pkg::AdvanceBits;
  localparam int Lookup = 4;  // cycles from a found bit to its word of the index
  localparam int QueueDepth = 16;

  //////////////////
  // Finding bits //
  //////////////////

  // An advance travels as a beat with one bit set.
  logic [7:0] bytes;
  logic byte_valid, byte_ready, bit_valid, room;
  logic [2:0] byte_position, byte_of_bit, bit_position;
  logic [BeatBits-1:0] byte_beat, bit_beat;
  logic [63:0] data;
  lcd_pkg::advance_t byte_advance, bit_advance;

  always_comb begin
    for (int b = 0; b < 8; b++) bytes[b] = data_i[b*8+:8] != '0;
  end

  lcd_scan #(
    .TagBits(AdvanceBits + BeatBits + 64)
  ) u_bytes (
    .clk_i, .rst_ni, .ready_o,
    .valid_i   (advance_i.valid || valid_i),
    .bits_i    (advance_i.valid ? 8'h01 : bytes),
    .tag_i     ({advance_i, number_i, data_i}),
    .valid_o   (byte_valid),
    .ready_i   (byte_ready),
    .position_o(byte_position),
    .tag_o     ({byte_advance, byte_beat, data})
  );

  lcd_scan #(
    .TagBits(AdvanceBits + BeatBits + 3)
  ) u_bits (
    .clk_i, .rst_ni,
    .valid_i   (byte_valid),
    .ready_o   (byte_ready),
    .bits_i    (byte_advance.valid ? 8'h01 : data[{byte_position, 3'b000}+:8]),
    .tag_i     ({byte_advance, byte_beat, byte_position}),
    .valid_o   (bit_valid),
    .ready_i   (room),
    .position_o(bit_position),
    .tag_o     ({bit_advance, bit_beat, byte_of_bit})
  );

  ///////////////////////
  // Reading the index //
  ///////////////////////

  localparam int WideBits = OffsetBits + BeatBits + 7;

  logic found, before_index_q;
  logic [BeatBits+5:0] entry_q;  // counted from the index's first word
  logic [WideBits-1:0] offset;
  logic [Lookup-1:0] triggers_q, advances_q;
  logic [Lookup*AdvanceBits-1:0] advance_line_q;

  assign found = bit_valid && room;
  assign offset = WideBits'(entry_q) + WideBits'(lcd_pkg::HeaderWords);

  // The index covers whole beats, and the header is shorter than a beat's share of it.
  logic indexed;

  assign indexed = !before_index_q
      && WideBits'(entry_q[BeatBits+5:6]) < WideBits'(index_end_i[OffsetBits-1:6]);

  logic unused_offsets;
  assign unused_offsets = ^{offset, index_end_i};

  always_ff @(posedge clk_i) begin
    {before_index_q, entry_q[BeatBits+5:6]} <= {1'b0, bit_beat} - {1'b0, first_beat_i};
    entry_q[5:0] <= {byte_of_bit, bit_position};
    index_offset_o <= offset[OffsetBits-1:0];

    triggers_q <= {triggers_q[Lookup-2:1], triggers_q[0] && indexed, found && !bit_advance.valid};
    advances_q <= {advances_q[Lookup-2:0], found && bit_advance.valid};
    advance_line_q <= {advance_line_q[(Lookup-1)*AdvanceBits-1:0], bit_advance};
    if (!rst_ni || !table_valid_i) triggers_q <= '0;
    if (!rst_ni) advances_q <= '0;
  end

  /////////////////////
  // Following lists //
  /////////////////////

  logic queued, walking_q;
  logic [1:0] reading_q;  // the upper bit: list_word_i is an entry to apply
  logic [OffsetBits-1:0] list;
  logic [$clog2(QueueDepth):0] waiting;
  lcd_pkg::advance_t advance;

  lcd_fifo #(
    .Width(AdvanceBits + OffsetBits),
    .Depth(QueueDepth),
    .Slack(Lookup)
  ) u_lists (
    .clk_i, .rst_ni,
    .push_i   (advances_q[Lookup-1] || (triggers_q[Lookup-1] && index_word_i != '0)),
    .ready_o  (room),
    .data_i   ({advance_line_q[(Lookup-1)*AdvanceBits+:AdvanceBits], index_word_i}),
    .valid_o  (queued),
    .ready_i  (!walking_q),
    .data_o   ({advance, list}),
    .waiting_o(waiting)
  );

  lcd_pkg::entry_t entry;
  logic unused_entry;

  assign entry = list_word_i;
  assign unused_entry = ^{entry.number, entry.weight};

  always_ff @(posedge clk_i) begin
    list_offset_o <= walking_q ? list_offset_o + 1'b1 : list;

    // The words that were read past a list's end are dropped. Only a checked table is sure to
    // end its lists.
    if (!rst_ni || !table_valid_i || (reading_q[1] && entry.last)) begin
      {reading_q, walking_q} <= '0;
    end else begin
      {reading_q, walking_q} <= {reading_q[0], walking_q, walking_q || (queued && !advance.valid)};
    end

    advance_o <= {queued && !walking_q && advance.valid, advance.first, advance.kind};
    update_o <= {
      reading_q[1], list_word_i[8+:lcd_pkg::EdgeBits], list_word_i[0+:lcd_pkg::WeightBits]
    };
  end

  assign idle_o = !byte_valid && !bit_valid && triggers_q == '0 && advances_q == '0
      && waiting == '0 && !queued && !walking_q;

endmodule
