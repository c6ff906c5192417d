// Reads packets as the rounds of a stream: works out each round's kind, checks its length, and
// turns measurements into detectors. It takes one round in while it hands the one before on.
module lcd_packets #(
  localparam int Kinds = lcd_pkg::Kinds,
  localparam int BeatBits = lcd_pkg::BeatBits,
  localparam int PacketBeats = lcd_pkg::PacketBeats,
  localparam int PacketBits = 64 * PacketBeats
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

  localparam int UserLast = 0;
  localparam int UserMeasurements = 1;
  localparam int CycleEnd = lcd_pkg::CycleStart + lcd_pkg::CycleLength;
  localparam logic [Kinds-1:0] LastKind = Kinds'(1) << lcd_pkg::LastKind;

  ///////////////////////
  // Taking a round in //
  ///////////////////////

  logic [PacketBits-1:0] packet_q;
  logic [PacketBeats:0] length_q;  // in beats, one-hot, or 0 for too many
  logic [31:0] arrival_q;
  logic [Kinds-1:0] kind_q, next_kind_q;
  logic [Kinds-1:0] end_kind_q;  // the next round's kind if the stream ends as soon as it can
  logic again_q;  // the cycle is past its first turn
  logic whole_q, last_q, measurements_q, converts;

  assign ready_o = !whole_q;
  assign converts = whole_q && !valid_o;

  always_ff @(posedge clk_i) begin
    for (int b = 0; b < PacketBeats; b++) begin
      if (ready_o && length_q[b]) packet_q[b*64+:64] <= beat_i.data;
    end
    if (ready_o) arrival_q <= beat_i.arrival;
    if (ready_o && length_q[0]) begin
      kind_q <= beat_i.user[UserLast] ? LastKind : next_kind_q;
      {last_q, measurements_q} <= {beat_i.user[UserLast], beat_i.user[UserMeasurements]};
    end

    if (!rst_ni || converts) {whole_q, length_q} <= (PacketBeats + 2)'(1);
    else if (valid_i && ready_o) {whole_q, length_q} <= {beat_i.last, length_q << 1};

    if (!rst_ni || (converts && kind_q[lcd_pkg::LastKind])) begin
      {next_kind_q, end_kind_q, again_q} <= {Kinds'(1), Kinds'(1), 1'b0};
    end else if (converts) begin
      again_q <= again_q || next_kind_q[CycleEnd-1];
      next_kind_q <= next_kind_q[CycleEnd-1] ? Kinds'(1) << lcd_pkg::CycleStart : next_kind_q << 1;
      end_kind_q <= end_kind_q[lcd_pkg::LastKind] ? LastKind >> (lcd_pkg::CycleLength - 1)
                                                  : end_kind_q << 1;
    end
  end

  ///////////////////
  // Handing it on //
  ///////////////////

  logic [PacketBits-1:0] parities, detectors_q;
  logic [PacketBeats:0] detector_length, measurement_length, left_q;
  logic [BeatBits-1:0] first_beat, number_q;
  logic [31:0] handed_arrival_q;
  logic [Kinds-1:0] handed_kind_q;
  logic bad_length_q, bad_end_q;

  lcd_rounds u_rounds (
    .clk_i,
    .kind_i              (kind_q),
    .again_i             (again_q),
    .packet_i            (packet_q),
    .remember_i          (converts),
    .detectors_o         (parities),
    .detector_length_o   (detector_length),
    .measurement_length_o(measurement_length),
    .first_beat_o        (first_beat)
  );

  always_ff @(posedge clk_i) begin
    if (!valid_o) begin
      detectors_q <= measurements_q ? parities : packet_q;
      {left_q, number_q} <= {detector_length, first_beat};
      {handed_arrival_q, handed_kind_q} <= {arrival_q, kind_q};
      bad_length_q <= (length_q & (measurements_q ? measurement_length : detector_length)) == '0;
      bad_end_q <= last_q ? !end_kind_q[lcd_pkg::LastKind] : kind_q[lcd_pkg::LastKind];
    end else if (ready_i) begin
      detectors_q <= detectors_q >> 64;
      {left_q, number_q} <= {left_q >> 1, number_q + 1'b1};
    end
    valid_o <= rst_ni && (converts || (valid_o && !(ready_i && left_q[1])));
  end

  assign beat_o = {
    handed_arrival_q, handed_kind_q, 1'b0, bad_length_q, bad_end_q, left_q[1], number_q,
    detectors_q[63:0]
  };
  assign busy_o = !length_q[0] || valid_o;

endmodule
