// The adaptivity engine: for each trigger bit that is set in a shot, looks up its list in the
// table and sends the new weights to the edges, one a cycle, while the shot is still coming in.
module lcd_adaptivity #(
  parameter int OffsetBits = 10,
  localparam int BeatBits = lcd_pkg::BeatBits
) (
  input  logic                  clk_i,
  input  logic                  rst_ni,

  // From and to the stream port
  input  logic                  idle_i,  // between packets
  input  logic                  valid_i,  // a shot's beat, only while ready_o
  input  logic [BeatBits-1:0]   beat_i,
  input  logic [63:0]           data_i,
  output logic                  ready_o,
  output logic                  adapted_o,  // this shot has changed a weight

  // From and to the table
  input  logic                  table_valid_i,
  input  logic [BeatBits-1:0]   first_beat_i,
  input  logic [OffsetBits-1:0] index_end_i,
  output logic [OffsetBits-1:0] offset_o,
  input  logic [31:0]           word_i,  // the word at last cycle's offset_o

  output logic                  update_o  // word_i is an entry to apply
);

  typedef enum logic [2:0] {
    Idle,
    Find,     // find the lowest trigger that is left
    Index,    // read its word of the index
    Pointer,  // read the first entry that this points to
    Entry     // apply an entry and read the next
  } state_e;

  state_e state_q, state_d;
  logic [63:0] left_q;            // the beat's triggers that are still to do
  logic [5:0] bit_q;
  logic [OffsetBits-1:0] row_q;   // where the index has the next indexed beat
  logic [OffsetBits-1:0] here_q;  // and the one in left_q
  logic [OffsetBits-1:0] last_offset_q;
  logic indexed;

  assign indexed = valid_i && beat_i >= first_beat_i && row_q != index_end_i;

  // The lowest bit of left_q, as a tree: the lowest byte that is not zero, then its lowest bit.
  logic [7:0] bytes_left, lowest_byte;
  logic [2:0] byte_number, bit_number;

  always_comb begin
    for (int b = 0; b < 8; b++) bytes_left[b] = left_q[b*8+:8] != '0;
    byte_number = '0;
    for (int b = 7; b >= 0; b--) if (bytes_left[b]) byte_number = 3'(b);
    lowest_byte = left_q[{byte_number, 3'b000}+:8];
    bit_number = '0;
    for (int b = 7; b >= 0; b--) if (lowest_byte[b]) bit_number = 3'(b);
  end

  lcd_pkg::entry_t entry;
  logic unused_entry;
  state_e after_list;

  assign entry = word_i;
  assign unused_entry = ^{entry.number, entry.weight};
  assign after_list = bytes_left != '0 ? Find : Idle;

  always_comb begin
    state_d = state_q;
    offset_o = last_offset_q + 1'b1;
    case (state_q)
      Idle: if (indexed && data_i != '0) state_d = Find;
      Find: state_d = Index;
      Index: begin
        offset_o = here_q + OffsetBits'(bit_q);
        state_d = Pointer;
      end
      Pointer: begin
        offset_o = word_i[OffsetBits-1:0];
        state_d = offset_o != '0 ? Entry : after_list;
      end
      default: if (entry.last) state_d = after_list;
    endcase
    // Only a checked table is sure to end its lists.
    if (!rst_ni || !table_valid_i) state_d = Idle;
  end

  always_ff @(posedge clk_i) begin
    state_q <= state_d;
    last_offset_q <= offset_o;
    bit_q <= {byte_number, bit_number};

    if (state_q == Idle) begin
      left_q <= data_i;
      here_q <= row_q;
    end else if (state_q == Index) begin
      for (int b = 0; b < 64; b++) if (bit_q == 6'(b)) left_q[b] <= 1'b0;
    end

    if (idle_i) row_q <= OffsetBits'(lcd_pkg::HeaderWords);
    else if (indexed) row_q <= row_q + OffsetBits'(64);

    adapted_o <= !idle_i && (adapted_o || update_o);
  end

  assign ready_o = state_q == Idle;
  assign update_o = state_q == Entry && table_valid_i;

endmodule
