// The AXI4-Lite side: identity, table loading, settings, status and counters. An access is decoded
// in the cycle before it is taken. One that cannot do what it asks is answered with SLVERR.
module lcd_registers #(
  parameter int TableWords = 1024,
  parameter int OffsetBits = 11,
  localparam int Events = lcd_pkg::Events
) (
  input  logic                  clk_i,
  input  logic                  rst_ni,

  input  logic                  s_axil_awvalid,
  output logic                  s_axil_awready,
  input  logic [7:0]            s_axil_awaddr,
  input  logic                  s_axil_wvalid,
  output logic                  s_axil_wready,
  input  logic [31:0]           s_axil_wdata,
  input  logic [3:0]            s_axil_wstrb,
  output logic                  s_axil_bvalid,
  input  logic                  s_axil_bready,
  output logic [1:0]            s_axil_bresp,
  input  logic                  s_axil_arvalid,
  output logic                  s_axil_arready,
  input  logic [7:0]            s_axil_araddr,
  output logic                  s_axil_rvalid,
  input  logic                  s_axil_rready,
  output logic [31:0]           s_axil_rdata,
  output logic [1:0]            s_axil_rresp,

  // To and from the table
  output logic                  begin_o,
  output logic                  write_o,
  output logic                  commit_o,
  input  lcd_pkg::table_state_e table_state_i,
  input  logic                  table_valid_i,
  input  logic                  table_pending_i,
  input  logic [OffsetBits-1:0] written_i,
  input  logic [31:0]           checksum_i,

  // To the controller
  output logic                  report_flags_o,
  output logic [31:0]           deadline_o,

  // What to show and count
  input  logic                  busy_i,
  input  logic [Events-1:0]     events_i,
  input  logic [31:0]           latency_i,  // of the result that events_i tells of
  input  logic [31:0]           backlog_i
);

  localparam logic [1:0] Okay = 2'b00;
  localparam logic [1:0] SlaveError = 2'b10;

  // A narrow access names a byte, and is for the word that holds it.
  logic [7:0] write_offset, read_offset_q;
  logic unused_bytes;

  assign write_offset = {s_axil_awaddr[7:2], 2'b00};
  assign unused_bytes = ^{s_axil_awaddr[1:0], s_axil_araddr[1:0]};

  ////////////
  // Writes //
  ////////////

  logic take, take_q, whole, command, loading;
  logic clear_q, flags_q, deadline_q, empty_q;

  assign s_axil_awready = take_q;
  assign s_axil_wready = take_q;
  assign take = rst_ni && s_axil_awvalid && s_axil_wvalid && !take_q
      && (!s_axil_bvalid || s_axil_bready);
  assign whole = take && s_axil_wstrb == '1;
  assign command = whole && write_offset == lcd_pkg::RegCommand;
  assign loading = table_state_i == lcd_pkg::TableLoading;

  always_ff @(posedge clk_i) begin
    take_q <= take;
    begin_o <= command && s_axil_wdata == lcd_pkg::CommandBeginTable;
    commit_o <= command && loading && s_axil_wdata == lcd_pkg::CommandCommitTable;
    clear_q <= command && s_axil_wdata == lcd_pkg::CommandClearCounters;
    write_o <= whole && loading && write_offset == lcd_pkg::RegTableData;
    flags_q <= whole && write_offset == lcd_pkg::RegReportFlags;
    deadline_q <= whole && write_offset == lcd_pkg::RegDeadline;
    empty_q <= s_axil_wstrb == '0;

    s_axil_bvalid <= rst_ni && (take_q || (s_axil_bvalid && !s_axil_bready));
    if (take_q) begin
      s_axil_bresp <= begin_o || commit_o || clear_q || write_o || flags_q || deadline_q || empty_q
          ? Okay : SlaveError;
    end

    // A driver of block hardware that knows no flags sees a status of exactly 0 for a good result.
    if (!rst_ni) report_flags_o <= lcd_pkg::Streaming;
    else if (flags_q) report_flags_o <= s_axil_wdata[0];

    if (!rst_ni) deadline_o <= '0;
    else if (deadline_q) deadline_o <= s_axil_wdata;
  end

  //////////////
  // Counters //
  //////////////

  logic [Events-1:0] events_q;
  logic [Events*32-1:0] counts_q;
  logic [31:0] latency_q, worst_latency_q, worst_backlog_q;
  logic clear;

  assign clear = !rst_ni || clear_q;

  always_ff @(posedge clk_i) begin
    events_q <= rst_ni ? events_i : '0;
    latency_q <= rst_ni && events_i[lcd_pkg::EventResult] ? latency_i : '0;

    for (int e = 0; e < Events; e++) begin
      if (clear) counts_q[e*32+:32] <= '0;
      else if (events_q[e]) counts_q[e*32+:32] <= counts_q[e*32+:32] + 1'b1;
    end

    if (clear) worst_latency_q <= '0;
    else if (latency_q > worst_latency_q) worst_latency_q <= latency_q;

    if (clear) worst_backlog_q <= '0;
    else if (backlog_i > worst_backlog_q) worst_backlog_q <= backlog_i;
  end

  ///////////
  // Reads //
  ///////////

  logic [31:0] value;
  logic readable;

  always_comb begin
    readable = 1'b1;
    value = '0;
    case (read_offset_q)
      lcd_pkg::RegId:              value = lcd_pkg::Magic;
      lcd_pkg::RegVersion:         value = lcd_pkg::FormatVersion;
      lcd_pkg::RegFingerprintLow:  value = lcd_pkg::Fingerprint[31:0];
      lcd_pkg::RegFingerprintHigh: value = lcd_pkg::Fingerprint[63:32];
      lcd_pkg::RegShotBeats:       value = lcd_pkg::Streaming ? '0 : 32'(lcd_pkg::Beats);
      lcd_pkg::RegObservables:     value = 32'(lcd_pkg::Observables);
      lcd_pkg::RegWeightBits:      value = lcd_pkg::Weighted ? 32'(lcd_pkg::WeightBits) : '0;
      lcd_pkg::RegTableCapacity:   value = 32'(TableWords);
      lcd_pkg::RegStatus:          value = 32'({table_pending_i, busy_i, 8'(table_state_i)});
      lcd_pkg::RegTableWords:      value = 32'(written_i);
      lcd_pkg::RegTableChecksum:   value = table_valid_i ? checksum_i : '0;
      lcd_pkg::RegShots:           value = counts_q[lcd_pkg::EventResult*32+:32];
      lcd_pkg::RegFailures:        value = counts_q[lcd_pkg::EventFailure*32+:32];
      lcd_pkg::RegLoadCycles:      value = counts_q[lcd_pkg::EventLoad*32+:32];
      lcd_pkg::RegAdaptCycles:     value = counts_q[lcd_pkg::EventAdapt*32+:32];
      lcd_pkg::RegDecodeCycles:    value = counts_q[lcd_pkg::EventDecode*32+:32];
      lcd_pkg::RegFlagged:         value = counts_q[lcd_pkg::EventFlagged*32+:32];
      lcd_pkg::RegLate:            value = counts_q[lcd_pkg::EventLate*32+:32];
      lcd_pkg::RegBehindCycles:    value = counts_q[lcd_pkg::EventBehind*32+:32];
      lcd_pkg::RegWorstLatency:    value = worst_latency_q;
      lcd_pkg::RegWorstBacklog:    value = worst_backlog_q;
      lcd_pkg::RegReportFlags:     value = 32'(report_flags_o);
      lcd_pkg::RegDeadline:        value = deadline_o;
      lcd_pkg::RegCommitRounds:    value = lcd_pkg::Streaming ? 32'(lcd_pkg::Commit) : '0;
      lcd_pkg::RegWindowRounds:    value = lcd_pkg::Streaming ? 32'(lcd_pkg::Layers) : '0;
      default:                     readable = 1'b0;
    endcase
  end

  always_ff @(posedge clk_i) begin
    read_offset_q <= {s_axil_araddr[7:2], 2'b00};
    s_axil_arready <= rst_ni && s_axil_arvalid && !s_axil_arready
        && (!s_axil_rvalid || s_axil_rready);
    s_axil_rvalid <= rst_ni && (s_axil_arready || (s_axil_rvalid && !s_axil_rready));
    if (s_axil_arready) begin
      s_axil_rdata <= value;
      s_axil_rresp <= readable ? Okay : SlaveError;
    end
  end

endmodule
