// Judges a table image as its words go by, one a cycle. A table that passes is whole, is for this
// graph, fits this decoder's weights, and has only lists that begin and end inside it.
module lcd_table_check #(
  parameter int TableWords = 1024,
  parameter int OffsetBits = 11,
  localparam int BeatBits = lcd_pkg::BeatBits
) (
  input  logic                  clk_i,
  input  logic                  valid_i,  // low between images
  input  logic [OffsetBits-1:0] offset_i,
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
  function automatic logic [31:0] crc_taps(logic [4:0] position);
    logic [31:0] remainder;
    for (int i = 0; i < 32; i++) begin
      remainder = 32'd1 << i;
      for (int step = 0; step < 32; step++) begin
        remainder = (remainder >> 1) ^ (remainder[0] ? 32'hedb88320 : 32'h0);
      end
      crc_taps[i] = remainder[position];
    end
  endfunction

  logic [31:0] crc_q, crc_d;

  for (genvar i = 0; i < 32; i++) begin : gen_crc
    localparam logic [31:0] Taps = crc_taps(5'(i));
    assign crc_d[i] = ^((crc_q ^ word_i) & Taps);
  end

  // Where in the image this word lies
  logic [OffsetBits-1:0] end_q;    // the checksum's offset
  logic [OffsetBits-1:0] lists_q;  // the first list's offset
  logic in_body, at_end, in_index, in_entries;

  assign in_body = valid_i && offset_i >= OffsetBits'(HeaderWords);
  assign at_end = in_body && offset_i == end_q;
  assign in_index = in_body && offset_i < index_end_o;
  assign in_entries = in_body && !in_index && !at_end;
  assign base_o = in_entries && offset_i < lists_q;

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

    case (offset_i)
      0: begin
        if (word_i != lcd_pkg::Magic) begin
          verdict = loaded_i ? lcd_pkg::TableBadFormat : lcd_pkg::TableEmpty;
        end
      end
      1: if (word_i != lcd_pkg::FormatVersion) verdict = lcd_pkg::TableBadFormat;
      2: begin
        if (word_i > 32'(TableWords)) verdict = lcd_pkg::TableTooLarge;
        else if (value <= OffsetBits'(HeaderWords) || (loaded_i && value != written_i))
          verdict = lcd_pkg::TableBadLength;
      end
      3: other_graph = word_i != lcd_pkg::Fingerprint[31:0];
      4: other_graph = word_i != lcd_pkg::Fingerprint[63:32];
      5: malformed = word_i >= 32'(lcd_pkg::Beats);
      6: malformed = !fits || value[5:0] != 6'(HeaderWords);
      7: malformed = !fits || value < index_end_o || value > end_q;
      default: ;
    endcase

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
      if (offset_i == 2) end_q <= value - 1'b1;
      if (offset_i == 5) first_beat_o <= word_i[BeatBits-1:0];
      if (offset_i == 6) index_end_o <= value;
      if (offset_i == 7) lists_q <= value;
      if (at_end) checksum_o <= word_i;
    end
  end

endmodule
