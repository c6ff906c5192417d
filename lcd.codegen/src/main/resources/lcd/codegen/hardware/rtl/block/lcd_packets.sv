// Reads packets as shots: numbers their beats and checks their length.
module lcd_packets #(
  localparam int BeatBits = lcd_pkg::BeatBits
) (
  input  logic               clk_i,
  input  logic               rst_ni,

  input  logic               valid_i,
  output logic               ready_o,
  input  lcd_pkg::bus_beat_t beat_i,

  output logic               valid_o,
  input  logic               ready_i,
  output lcd_pkg::beat_t     beat_o,

  output logic               busy_o
);

  logic [BeatBits-1:0] number_q;
  logic mask_q;

  assign valid_o = valid_i;
  assign ready_o = ready_i;

  assign beat_o.arrival = beat_i.arrival;
  assign beat_o.kind = 1'b1;
  assign beat_o.mask = busy_o ? mask_q : beat_i.user;
  assign beat_o.bad_length = beat_i.last != (number_q == BeatBits'(lcd_pkg::Beats - 1));
  assign beat_o.bad_end = 1'b0;
  assign beat_o.ends = beat_i.last;
  assign beat_o.number = number_q;
  assign beat_o.data = beat_i.data;

  always_ff @(posedge clk_i) begin
    if (!busy_o) mask_q <= beat_i.user;
    if (!rst_ni || (valid_i && ready_i && beat_i.last)) {busy_o, number_q} <= '0;
    else if (valid_i && ready_i) {busy_o, number_q} <= {1'b1, number_q + 1'b1};
  end

endmodule
