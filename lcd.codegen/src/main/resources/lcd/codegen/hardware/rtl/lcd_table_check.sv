// Judges a table image as its words go by, one a cycle. A table that passes is whole, is for this
// graph, fits this decoder's weights, and has only lists that begin and end inside it.
module lcd_table_check #(
  parameter int TableWords = 1024,
  parameter int OffsetBits = 11,
  localparam int BeatBits = lcd_pkg::BeatBits
) (
  input  logic                  clk_i,
  input  logic                  valid_i,  // low between images
  input  logic [31:0]           word_i,
  input  logic                  loaded_i,  // it came over the bus, not with the bitstream
  input  logic [OffsetBits-1:0] written_i,  // and so many words came

  output lcd_pkg::table_state_e verdict_o,  // TableChecking until there is one
  output logic                  base_o,  // word_i is a base weight
  output logic [BeatBits-1:0]   first_beat_o,
  output logic [OffsetBits-1:0] index_end_o,
  output logic [31:0]           checksum_o
);

  localparam int HeaderWords = lcd_pkg::HeaderWords;

  // CRC-32 as zlib has it, a word at a time. Each bit of the new remainder is the parity of fixed
  // bits of (remainder ^ word), which makes a shallow tree where a loop would make a chain.
  logic [31:0] crc_q, crc_d;

  for (genvar i = 0; i < 32; i++) begin : gen_crc
    assign crc_d[i] = ^((crc_q ^ word_i) & lcd_pkg::CrcTaps[i*32+:32]);
  end

  // Where in the image this word lies. Each flag is worked out a word ahead.
  logic [OffsetBits-1:0] next_q;   // the next word's offset
  logic [HeaderWords-1:0] header_q;  // one-hot, or 0 after the header
  logic [OffsetBits-1:0] end_q;    // the checksum's offset
  logic [OffsetBits-1:0] lists_q;  // the first list's offset
  logic at_end_q, before_bases_q;
  logic in_body, at_end, in_index, in_entries;

  always_ff @(posedge clk_i) begin
    next_q <= valid_i ? next_q + 1'b1 : OffsetBits'(1);
    header_q <= valid_i ? header_q << 1 : HeaderWords'(1);
    at_end_q <= next_q == end_q;
    before_bases_q <= next_q < index_end_o;
  end

  assign in_body = valid_i && header_q == '0;
  assign at_end = in_body && at_end_q;
  assign in_index = in_body && before_bases_q;
  assign in_entries = in_body && !in_index && !at_end;
  assign base_o = in_entries && next_q <= lists_q;

  // The word, read as an offset and as an entry
  logic [OffsetBits-1:0] value;
  logic fits;
  lcd_pkg::entry_t entry;

  assign value = word_i[OffsetBits-1:0];
  assign fits = word_i[31:OffsetBits] == '0;
  assign entry = word_i;

  // These faults wait for the checksum, so that damage is reported as damage.
  logic other_graph, malformed, too_heavy;
  logic other_graph_q, malformed_q, too_heavy_q;
  logic open_list_q;
  lcd_pkg::table_state_e verdict;

  always_comb begin
    verdict = lcd_pkg::TableChecking;
    {other_graph, malformed, too_heavy} = '0;

    if (header_q[0] && word_i != lcd_pkg::Magic) begin
      verdict = loaded_i ? lcd_pkg::TableBadFormat : lcd_pkg::TableEmpty;
    end
    if (header_q[1] && word_i != lcd_pkg::FormatVersion) verdict = lcd_pkg::TableBadFormat;
    if (header_q[2]) begin
      if (!fits || value > OffsetBits'(TableWords)) verdict = lcd_pkg::TableTooLarge;
      else if (value <= OffsetBits'(HeaderWords) || (loaded_i && value != written_i))
        verdict = lcd_pkg::TableBadLength;
    end
    if (header_q[3]) other_graph = word_i != lcd_pkg::Fingerprint[31:0];
    if (header_q[4]) other_graph = word_i != lcd_pkg::Fingerprint[63:32];
    if (header_q[5]) malformed = word_i >= 32'(lcd_pkg::Beats);
    if (header_q[6]) malformed = !fits || value[5:0] != 6'(HeaderWords);
    if (header_q[7]) malformed = !fits || value < index_end_o || value > end_q;

    if (in_index) malformed = word_i != '0 && (!fits || value < lists_q || value >= end_q);
    if (in_entries) begin
      malformed = 24'(entry.number) >= 24'(lcd_pkg::Edges);
      too_heavy = lcd_pkg::Weighted ? (entry.weight >> lcd_pkg::WeightBits) != '0
                                    : base_o || entry.weight != '0;
    end
    if (at_end) begin
      if (word_i != ~crc_q) verdict = lcd_pkg::TableBadChecksum;
      else if (other_graph_q) verdict = lcd_pkg::TableOtherGraph;
      else if (malformed_q || open_list_q) verdict = lcd_pkg::TableMalformed;
      else if (too_heavy_q) verdict = lcd_pkg::TableBadWeights;
      else verdict = lcd_pkg::TableValid;
    end
  end

  always_ff @(posedge clk_i) begin
    if (!valid_i) begin
      verdict_o <= lcd_pkg::TableChecking;
      crc_q <= '1;
      {other_graph_q, malformed_q, too_heavy_q, open_list_q} <= '0;
    end else if (verdict_o == lcd_pkg::TableChecking) begin
      verdict_o <= verdict;
      crc_q <= crc_d;
      other_graph_q <= other_graph_q || other_graph;
      malformed_q <= malformed_q || malformed;
      too_heavy_q <= too_heavy_q || too_heavy;
      open_list_q <= in_entries && !base_o && !entry.last;
      if (header_q[2]) end_q <= value - 1'b1;
      if (header_q[5]) first_beat_o <= word_i[BeatBits-1:0];
      if (header_q[6]) index_end_o <= value;
      if (header_q[7]) lists_q <= value;
      if (at_end) checksum_o <= word_i;
    end
  end

endmodule
