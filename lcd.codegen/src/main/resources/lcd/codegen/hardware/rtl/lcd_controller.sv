// The central controller: steps every part through the stages, and gives each cycle to the next
// time slot in which some PE has a message to send.
module lcd_controller #(
  localparam int Parts = lcd_pkg::Parts,
  localparam int Slots = lcd_pkg::Slots,
  localparam int Observables = lcd_pkg::Observables,
  localparam int ProgressBits = lcd_pkg::ProgressBits
) (
  input  logic                          clk_i,
  input  logic                          rst_ni,

  // From and to the stream port
  input  logic                          open_shot_i,
  input  logic                          open_mask_i,
  input  logic                          start_i,
  input  logic                          precluster_i,  // some edge may be grown from the start
  output logic                          done_o,
  output logic                          stuck_o,  // with done_o: an odd cluster cannot grow
  output logic [Observables-1:0]        flips_o,

  // To and from the parts
  output lcd_pkg::stage_e               stage_o,
  output lcd_pkg::stage_e               next_stage_o,
  output logic [Slots-1:0]              next_turn_o,
  input  logic [Parts*Slots-1:0]        requests_i,
  input  logic [Parts*ProgressBits-1:0] progress_i,
  input  logic [Parts*Observables-1:0]  flips_i
);

  logic [Slots-1:0] requests;
  logic [ProgressBits-1:0] progress;

  always_comb begin
    requests = '0;
    progress = '0;
    flips_o = lcd_pkg::PriorFlips;
    for (int p = 0; p < Parts; p++) begin
      requests |= requests_i[p*Slots+:Slots];
      progress |= progress_i[p*ProgressBits+:ProgressBits];
      flips_o ^= flips_i[p*Observables+:Observables];
    end
  end

  ////////////
  // Stages //
  ////////////

  logic exchanging;  // in a stage that sends messages
  logic fresh_q;     // the parts' reports are from this stage
  logic quiet;

  assign exchanging = stage_o == lcd_pkg::StageMerge || stage_o == lcd_pkg::StageSync;
  assign quiet = exchanging && fresh_q && !progress[lcd_pkg::ProgressBusy];
  assign stuck_o = stage_o == lcd_pkg::StageSync;
  assign done_o = quiet && !progress[stuck_o ? lcd_pkg::ProgressCanGrow : lcd_pkg::ProgressOdd];

  always_comb begin
    next_stage_o = stage_o;
    case (stage_o)
      lcd_pkg::StageClear:  next_stage_o = lcd_pkg::StageLoad;
      lcd_pkg::StageUnmask: next_stage_o = lcd_pkg::StageMask;
      lcd_pkg::StageGrow:   next_stage_o = lcd_pkg::StageMerge;
      lcd_pkg::StageMerge:  if (quiet) next_stage_o = lcd_pkg::StagePick;
      lcd_pkg::StagePick:   next_stage_o = lcd_pkg::StageSync;
      lcd_pkg::StageSync:   if (quiet) next_stage_o = lcd_pkg::StageGrow;
      default: ;
    endcase
    if (start_i) next_stage_o = precluster_i ? lcd_pkg::StageMerge : lcd_pkg::StageGrow;
    if (done_o) next_stage_o = lcd_pkg::StageExit;
    if (open_shot_i) next_stage_o = lcd_pkg::StageClear;
    if (open_mask_i || !rst_ni) next_stage_o = lcd_pkg::StageUnmask;
  end

  always_ff @(posedge clk_i) begin
    stage_o <= next_stage_o;
    fresh_q <= exchanging;
  end

  ////////////////
  // Time slots //
  ////////////////

  // Round robin. A request is two cycles old when its turn comes; a turn with nothing to send
  // does no harm.
  logic [Slots-1:0] later_q, later_d;  // the slots after the last turn's
  logic [Slots-1:0] due, due_before, requests_before;

  assign due = requests & later_q;

  for (genvar s = 0; s < Slots; s++) begin : gen_before
    localparam logic [Slots-1:0] Before = ~({Slots{1'b1}} << s);
    assign due_before[s] = |(due & Before);
    assign requests_before[s] = |(requests & Before);
  end

  assign later_d = due != '0 ? due_before : requests_before;
  assign next_turn_o = exchanging && rst_ni ? (due != '0 ? due : requests) & ~later_d : '0;

  always_ff @(posedge clk_i) begin
    later_q <= exchanging ? later_d : '0;
  end

endmodule
