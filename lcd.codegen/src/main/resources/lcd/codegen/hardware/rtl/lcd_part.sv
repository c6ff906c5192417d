// A part: PEs in different time slots, which take turns. It is the one register stage between
// them and the controller in each direction, and keeps their share of the logical flips.
module lcd_part #(
  localparam int Slots = lcd_pkg::Slots,
  localparam int Observables = lcd_pkg::Observables,
  localparam int ProgressBits = lcd_pkg::ProgressBits
) (
  input  logic                          clk_i,

  // From and to the controller
  input  lcd_pkg::stage_e               next_stage_i,
  input  logic [Slots-1:0]              next_turn_i,
  output logic [Slots-1:0]              requests_o,
  output logic [ProgressBits-1:0]       progress_o,
  output logic [Observables-1:0]        flips_o,

  // To and from the PEs, by slot
  output lcd_pkg::stage_e               stage_o,
  output logic [Slots-1:0]              turn_o,
  input  logic [Slots-1:0]              requests_i,
  input  logic [Slots*ProgressBits-1:0] progress_i,
  input  logic [Slots*Observables-1:0]  crossed_i  // observables of an edge that parity crosses
);

  logic [ProgressBits-1:0] progress;
  logic [Observables-1:0] crossed;

  always_comb begin
    progress = '0;
    crossed = '0;
    for (int s = 0; s < Slots; s++) begin
      progress |= progress_i[s*ProgressBits+:ProgressBits];
      crossed |= crossed_i[s*Observables+:Observables];
    end
  end

  always_ff @(posedge clk_i) begin
    stage_o <= next_stage_i;
    turn_o <= next_turn_i;
    requests_o <= requests_i;
    progress_o <= progress;
    flips_o <= stage_o == lcd_pkg::StageClear ? '0 : flips_o ^ crossed;
  end

endmodule
