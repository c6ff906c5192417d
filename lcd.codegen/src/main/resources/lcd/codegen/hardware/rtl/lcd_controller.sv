// The central controller: takes a shot or window, lets its clusters grow until none can, and
// answers with one beat. Everything that it takes is answered, in order, whatever is wrong with it.
module lcd_controller #(
  localparam int Parts = lcd_pkg::Parts,
  localparam int Observables = lcd_pkg::Observables,
  localparam int ProgressBits = lcd_pkg::ProgressBits,
  localparam int ResultBits = lcd_pkg::ResultBits
) (
  input  logic                          clk_i,
  input  logic                          rst_ni,

  // From the intake
  input  logic                          valid_i,
  output logic                          ready_o,
  input  lcd_pkg::window_t              window_i,

  // To and from the array
  output logic [lcd_pkg::OrderBits-1:0] orders_o,
  output logic                          mask_o,   // the staged defects are vertices to switch off
  output logic                          first_o,  // nothing is carried into this window
  output logic                          last_o,   // all of it is committed
  input  logic [Parts*ProgressBits-1:0] progress_i,
  input  logic [Parts*Observables-1:0]  flips_i,

  // From and to the registers
  input  logic                          report_flags_i,
  input  logic [31:0]                   deadline_i,
  input  logic [31:0]                   now_i,
  input  logic                          behind_i,  // the input bus had to wait
  output logic                          decoding_o,
  output logic                          answers_o,  // in this cycle a shot's result is made
  output logic                          failed_o,
  output logic                          flagged_o,
  output logic                          late_o,
  output logic [31:0]                   latency_o,

  output logic                          m_axis_tvalid,
  input  logic                          m_axis_tready,
  output logic [ResultBits-1:0]         m_axis_tdata,
  output logic                          m_axis_tuser
);

  // An order takes three cycles to change a vertex, and the vertex's report two to come back.
  localparam int RoundTrip = 5;

  logic [ProgressBits-1:0] progress;
  logic [Observables-1:0] flips;

  always_comb begin
    progress = '0;
    flips = lcd_pkg::PriorFlips;
    for (int p = 0; p < Parts; p++) begin
      progress |= progress_i[p*ProgressBits+:ProgressBits];
      flips ^= flips_i[p*Observables+:Observables];
    end
  end

  ///////////
  // Steps //
  ///////////

  typedef enum logic [1:0] {
    Idle,
    Run,
    Done  // waiting for the last result to leave
  } state_e;

  state_e state_q;
  lcd_pkg::window_t window_q;
  logic [RoundTrip-2:0] ordered_q;  // an order is on its way, so the parts' reports are stale
  logic decodes_q;  // there is no fault, and it is no mask
  logic broken_q;   // an earlier window of this stream was undecodable
  logic takes, decodes, taken_q, at_rest, grows, finishes;

  assign ready_o = state_q == Idle;
  assign takes = valid_i && ready_o;
  assign decodes = window_i.fault == lcd_pkg::ResultOk && !window_i.mask && !broken_q;
  assign at_rest = state_q == Run && ordered_q == '0 && !progress[lcd_pkg::ProgressBusy];
  assign grows = at_rest && decodes_q && progress[lcd_pkg::ProgressCanGrow];
  assign finishes = state_q == Done && !m_axis_tvalid;

  always_ff @(posedge clk_i) begin
    if (!rst_ni || finishes) state_q <= Idle;
    else if (takes) state_q <= Run;
    else if (at_rest && !grows) state_q <= Done;

    if (ready_o) {window_q, decodes_q} <= {window_i, decodes};
    ordered_q <= {ordered_q[RoundTrip-3:0], takes || grows};
    taken_q <= rst_ni && takes;

    // Loading all the while that it is idle, or has nothing to decode, also brings the array to
    // rest after a reset.
    orders_o[lcd_pkg::OrderLoad] <= ready_o || !decodes_q;
    orders_o[lcd_pkg::OrderStart] <= rst_ni && taken_q && decodes_q;
    orders_o[lcd_pkg::OrderGrow] <= rst_ni && grows;
  end

  assign mask_o = taken_q && window_q.mask;
  assign first_o = window_q.first;
  assign last_o = window_q.last;
  assign decoding_o = state_q == Run && decodes_q;

  /////////////
  // Results //
  /////////////

  logic [23:0] cycles_q;
  logic [31:0] age_q;  // the latency of a result that is made in the next cycle
  logic [Observables-1:0] frame_q, frame;
  logic stuck_q, cycle_q, behind_q;
  logic [2:0] status;
  logic [7:0] flags;

  always_comb begin
    status = window_q.fault;
    if (broken_q || stuck_q) status = lcd_pkg::ResultUndecodable;

    flags = '0;
    if (cycle_q) flags |= lcd_pkg::FlagLogicalCycle;
    if (late_o) flags |= lcd_pkg::FlagLate;
    if (behind_q) flags |= lcd_pkg::FlagBehind;
    if (window_q.new_table) flags |= lcd_pkg::FlagNewTable;
  end

  assign frame = decodes_q && !stuck_q ? frame_q ^ flips : '0;

  always_ff @(posedge clk_i) begin
    if (ready_o) cycles_q <= '0;
    else if (decoding_o && cycles_q != '1) cycles_q <= cycles_q + 1'b1;

    age_q <= taken_q ? now_i - window_q.arrival : age_q + 1'b1;
    latency_o <= age_q;
    late_o <= deadline_i != '0 && age_q > deadline_i;

    stuck_q <= decodes_q && progress[lcd_pkg::ProgressOdd];
    cycle_q <= decodes_q && progress[lcd_pkg::ProgressCycle];
    behind_q <= rst_ni && (behind_i || (behind_q && !finishes));

    if (!rst_ni || (finishes && window_q.last)) {frame_q, broken_q} <= '0;
    else if (finishes) {frame_q, broken_q} <= {frame, broken_q || stuck_q};

    m_axis_tvalid <= rst_ni && (finishes || (m_axis_tvalid && !m_axis_tready));
    if (finishes) begin
      m_axis_tuser <= lcd_pkg::Streaming ? window_q.last : window_q.mask;
      m_axis_tdata <= ResultBits'({frame, cycles_q, 8'(status) | (report_flags_i ? flags : 8'h0)});
    end
  end

  assign answers_o = finishes && !window_q.mask;
  assign failed_o = status != lcd_pkg::ResultOk;
  assign flagged_o = cycle_q;

endmodule
