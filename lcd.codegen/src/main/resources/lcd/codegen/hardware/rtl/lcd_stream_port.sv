// The AXI4-Stream side: takes a packet, sees it through the engine, and answers with one beat.
// Every packet is answered, in order, whatever is wrong with it.
module lcd_stream_port #(
  localparam int Beats = lcd_pkg::Beats,
  localparam int BeatBits = lcd_pkg::BeatBits,
  localparam int Observables = lcd_pkg::Observables,
  localparam int ResultBits = lcd_pkg::ResultBits
) (
  input  logic                   clk_i,
  input  logic                   rst_ni,

  input  logic                   s_axis_tvalid,
  output logic                   s_axis_tready,
  input  logic [63:0]            s_axis_tdata,
  input  logic                   s_axis_tuser,
  input  logic                   s_axis_tlast,

  output logic                   m_axis_tvalid,
  input  logic                   m_axis_tready,
  output logic [ResultBits-1:0]  m_axis_tdata,
  output logic                   m_axis_tuser,

  input  lcd_pkg::table_state_e  table_state_i,

  // To the vertices: a beat, and a one-hot flag that says which beat of the packet it is
  output logic [63:0]            data_o,
  output logic [Beats-1:0]       beats_o,

  // To and from the adaptivity engine
  output logic                   adapt_o,
  output logic [BeatBits-1:0]    beat_o,
  input  logic                   adapt_ready_i,

  // To and from the controller
  output logic                   open_shot_o,
  output logic                   open_mask_o,
  output logic                   start_o,
  input  logic                   done_i,
  input  logic                   stuck_i,
  input  logic [Observables-1:0] flips_i,

  // To the counters: what this cycle is spent on
  output logic                   busy_o,
  output logic                   loading_o,
  output logic                   decoding_o
);

  typedef enum logic [1:0] {
    Idle,
    Receive,
    Drain,   // the last beat is in; wait for its triggers
    Decode
  } state_e;

  state_e state_q, state_d;
  logic table_busy, accept, finish;
  logic mask_q;        // this packet switches vertices off
  logic bad_length_q;
  logic no_table_q;    // there was a cycle without a valid table since this packet began
  logic bad_mask_q;    // the last mask had the wrong length
  logic [23:0] cycles_q;
  lcd_pkg::result_e fault;

  // While a table is on its way, shots wait for it instead of failing.
  assign table_busy = table_state_i == lcd_pkg::TableLoading
      || table_state_i == lcd_pkg::TableChecking;

  always_comb begin
    if (bad_length_q) fault = lcd_pkg::ResultBadLength;
    else if (mask_q) fault = lcd_pkg::ResultOk;
    else if (no_table_q) fault = lcd_pkg::ResultNoTable;
    else if (bad_mask_q) fault = lcd_pkg::ResultBadMask;
    else if (state_q == Decode && stuck_i) fault = lcd_pkg::ResultUndecodable;
    else fault = lcd_pkg::ResultOk;
  end

  always_comb begin
    state_d = state_q;
    {open_shot_o, open_mask_o, start_o, finish} = '0;
    case (state_q)
      Idle: begin
        // Waiting for the last result to leave means that the next always has a place.
        if (s_axis_tvalid && !table_busy && (!m_axis_tvalid || m_axis_tready)) begin
          {open_shot_o, open_mask_o} = {!s_axis_tuser, s_axis_tuser};
          state_d = Receive;
        end
      end
      Receive: if (accept && s_axis_tlast) state_d = Drain;
      Drain: begin
        if (adapt_ready_i) begin
          start_o = !mask_q && fault == lcd_pkg::ResultOk;
          finish = !start_o;
          state_d = start_o ? Decode : Idle;
        end
      end
      default: begin
        finish = done_i;
        if (done_i) state_d = Idle;
      end
    endcase
  end

  assign s_axis_tready = state_q == Receive && adapt_ready_i;
  assign accept = s_axis_tvalid && s_axis_tready;
  assign adapt_o = accept && !mask_q && !bad_length_q;

  always_ff @(posedge clk_i) begin
    state_q <= rst_ni ? state_d : Idle;
    data_o <= s_axis_tdata;
    beats_o <= rst_ni && accept && !bad_length_q ? Beats'(1) << beat_o : '0;

    if (state_q == Idle) begin
      mask_q <= s_axis_tuser;
      beat_o <= '0;
      bad_length_q <= 1'b0;
    end else if (accept) begin
      beat_o <= beat_o + 1'b1;
      if (s_axis_tlast != (beat_o == BeatBits'(Beats - 1))) bad_length_q <= 1'b1;
    end

    no_table_q <= table_state_i != lcd_pkg::TableValid || (state_q != Idle && no_table_q);

    if (!rst_ni) bad_mask_q <= 1'b0;
    else if (finish && mask_q) bad_mask_q <= bad_length_q;

    // The count takes in the cycle that starts the first stage and the one that makes the result.
    if (state_q != Decode) cycles_q <= start_o ? 24'd2 : 24'd0;
    else if (cycles_q != '1) cycles_q <= cycles_q + 1'b1;

    if (!rst_ni) m_axis_tvalid <= 1'b0;
    else if (finish) m_axis_tvalid <= 1'b1;
    else if (m_axis_tready) m_axis_tvalid <= 1'b0;

    if (finish) begin
      m_axis_tuser <= mask_q;
      m_axis_tdata <= ResultBits'({cycles_q, 8'(fault)});
      if (!mask_q && fault == lcd_pkg::ResultOk) m_axis_tdata[32+:Observables] <= flips_i;
    end
  end

  assign busy_o = state_q != Idle;
  assign loading_o = open_shot_o || (accept && !mask_q);
  assign decoding_o = start_o || state_q == Decode;

endmodule
