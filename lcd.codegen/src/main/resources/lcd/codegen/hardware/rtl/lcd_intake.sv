// Fills the buffers with rounds while the array decodes the window before, and offers each window
// to the controller once its triggers have been applied. A block is a stream of one round.
module lcd_intake #(
  localparam int Beats = lcd_pkg::Beats,
  localparam int Kinds = lcd_pkg::Kinds,
  localparam int Layers = lcd_pkg::Layers
) (
  input  logic              clk_i,
  input  logic              rst_ni,

  input  logic              valid_i,
  output logic              ready_o,
  input  lcd_pkg::beat_t    beat_i,

  // From and to the table
  input  logic              table_valid_i,
  input  logic              table_coming_i,  // none is in use, but one is on its way
  output logic              may_swap_o,
  input  logic              swaps_i,

  // To and from the adaptivity engine
  output lcd_pkg::advance_t adapt_advance_o,
  output logic              adapt_o,  // beat_i is for it
  input  logic              adapt_ready_i,
  input  logic              adapt_idle_i,

  // To the buffer of defects: a beat, with its number as a one-hot flag
  output lcd_pkg::advance_t advance_o,
  output logic [Beats-1:0]  beats_o,
  output logic [63:0]       data_o,

  // To the controller
  output logic              window_valid_o,
  input  logic              window_ready_i,
  output lcd_pkg::window_t  window_o,

  // To the registers
  output logic              busy_o,
  output logic              loading_o
);

  typedef enum logic [2:0] {
    Idle,
    Receive,
    Pad,    // after the last round: its other layers, then empty ones up to a whole window
    Drain,  // wait for the window's triggers
    Full
  } state_e;

  state_e state_q, state_d;
  logic [Layers:0] filled_q;  // the number of layers that the window has so far, one-hot
  logic [Kinds-1:0] kind_q;   // of the newest layer
  logic [31:0] arrival_q;
  logic ended_q;    // the stream's last round has begun
  logic started_q;  // its first round has
  logic fresh_q;    // no round has begun since the last window
  logic first_q, mask_q, new_table_q;
  logic bad_length_q, bad_end_q, no_table_q;
  logic bad_mask_q;  // the last mask had the wrong length
  logic opens, accepts, pads, taken, last;
  logic [2:0] fault;

  assign opens = state_q == Idle && valid_i && adapt_ready_i && !table_coming_i;
  assign ready_o = state_q == Receive && adapt_ready_i;
  assign accepts = valid_i && ready_o;
  assign pads = state_q == Pad && adapt_ready_i;
  assign window_valid_o = state_q == Full;
  assign taken = window_valid_o && window_ready_i;

  // The layers of the last round are the highest kinds.
  assign last = ended_q && Kinds'(kind_q << 1) == '0;

  always_comb begin
    state_d = state_q;
    case (state_q)
      Idle: if (opens) state_d = Receive;
      Receive: if (accepts && beat_i.ends) state_d = filled_q[Layers] ? Drain : ended_q ? Pad : Idle;
      Pad: if (pads && filled_q[Layers-1]) state_d = Drain;
      Drain: if (adapt_idle_i) state_d = Full;
      default: if (taken) state_d = ended_q && !last ? Pad : Idle;
    endcase
  end

  assign adapt_advance_o = {
    opens || pads, !started_q, state_q == Pad ? Kinds'(kind_q << 1) : beat_i.kind
  };
  assign adapt_o = accepts && !beat_i.mask;

  always_ff @(posedge clk_i) begin
    state_q <= rst_ni ? state_d : Idle;
    advance_o <= adapt_advance_o;
    beats_o <= accepts ? Beats'(1) << beat_i.number : '0;
    data_o <= beat_i.data;

    if (state_q == Receive) {arrival_q, mask_q} <= {beat_i.arrival, beat_i.mask};
    if (opens || pads) begin
      filled_q <= filled_q << 1;
      kind_q <= adapt_advance_o.kind;
    end
    if (opens) {started_q, fresh_q, ended_q} <= {2'b10, beat_i.kind[lcd_pkg::LastKind]};
    if (swaps_i) new_table_q <= 1'b1;

    // A fault spoils the frame, so it lasts to the end of its stream.
    if (accepts && beat_i.bad_length) bad_length_q <= 1'b1;
    if (accepts && beat_i.bad_end) bad_end_q <= 1'b1;
    if ((state_q == Receive || state_q == Drain) && !table_valid_i) no_table_q <= 1'b1;

    if (!rst_ni || taken) {fresh_q, new_table_q} <= 2'b10;
    if (!rst_ni || (taken && last)) begin
      filled_q <= (Layers + 1)'(1);
      first_q <= 1'b1;
      {started_q, ended_q, bad_length_q, bad_end_q, no_table_q} <= '0;
    end else if (taken) begin
      filled_q <= (Layers + 1)'(1) << (Layers - lcd_pkg::Commit);
      first_q <= 1'b0;
    end

    if (!rst_ni) bad_mask_q <= 1'b0;
    else if (taken && mask_q) bad_mask_q <= bad_length_q;
  end

  always_comb begin
    if (bad_length_q) fault = lcd_pkg::ResultBadLength;
    else if (mask_q) fault = lcd_pkg::ResultOk;
    else if (no_table_q) fault = lcd_pkg::ResultNoTable;
    else if (bad_mask_q) fault = lcd_pkg::ResultBadMask;
    else if (bad_end_q) fault = lcd_pkg::ResultBadEnd;
    else fault = lcd_pkg::ResultOk;
  end

  assign window_o = {arrival_q, fault, mask_q, first_q, last, new_table_q};
  assign may_swap_o = state_q == Idle && fresh_q;
  assign busy_o = state_q != Idle || started_q;
  assign loading_o = (opens || accepts) && !beat_i.mask;

endmodule
