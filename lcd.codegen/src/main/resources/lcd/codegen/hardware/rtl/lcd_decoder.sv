// The Local Clustering Decoder: shots or rounds in and predictions out over AXI4-Stream, the
// adaptivity table and the counters over AXI4-Lite. One clock; the reset is synchronous.
//
//   s_axis -> backlog -> packets -> intake -+-> buffer of defects -----------+-> array -> m_axis
//                                           +-> adaptivity -> edge banks ----+
module lcd_decoder #(
  // The size of the table's RAM in 32-bit words, at least 128.
  parameter int TableWords = lcd_pkg::DefaultTableWords,
  // A $readmemh image for the RAM to start with, or "" to start without a table.
  parameter     TableFile = "",
  // The beats that can wait at the input: a power of two, at least 4.
  parameter int BacklogBeats = lcd_pkg::DefaultBacklogBeats,
  localparam int UserBits = lcd_pkg::UserBits,
  localparam int ResultBits = lcd_pkg::ResultBits
) (
  input  logic                  clk_i,
  input  logic                  rst_ni,

  // A packet for each shot, mask or round
  input  logic                  s_axis_tvalid,
  output logic                  s_axis_tready,
  input  logic [63:0]           s_axis_tdata,
  input  logic [UserBits-1:0]   s_axis_tuser,
  input  logic                  s_axis_tlast,

  // A result for each shot, mask or window
  output logic                  m_axis_tvalid,
  input  logic                  m_axis_tready,
  output logic [ResultBits-1:0] m_axis_tdata,
  output logic                  m_axis_tuser,
  output logic                  m_axis_tlast,

  // Registers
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
  output logic [1:0]            s_axil_rresp
);

  localparam int Parts = lcd_pkg::Parts;
  localparam int BeatBits = lcd_pkg::BeatBits;
  localparam int OffsetBits = $clog2(TableWords + 2);

  // A result's age is taken this many cycles before the result shows on the bus.
  localparam logic [31:0] ResultDelay = 3;

  // The input
  logic [31:0] now_q, result_time_q;
  logic queued, queue_ready, beat_valid, beat_ready, behind_q;
  logic [$clog2(BacklogBeats):0] backlog;
  lcd_pkg::bus_beat_t bus_beat;
  lcd_pkg::beat_t beat;
  logic packets_busy, intake_busy, loading;

  // The table
  logic table_begin, table_write, table_commit;
  lcd_pkg::table_state_e table_state;
  logic table_valid, table_coming, table_pending, may_swap, swaps, table_in_use, new_table;
  logic [OffsetBits-1:0] table_written, index_end, index_offset, index_word, list_offset;
  logic [31:0] table_checksum, list_word;
  logic [BeatBits-1:0] first_beat;

  // The buffers
  logic adapt, adapt_ready, adapt_idle;
  lcd_pkg::advance_t adapt_advance, defect_advance, edge_advance;
  lcd_pkg::update_t base, update;
  logic [lcd_pkg::Beats-1:0] beats;
  logic [63:0] data;

  // The controller and the array
  logic window_valid, window_ready, mask, first, last;
  lcd_pkg::window_t window;
  logic [lcd_pkg::OrderBits-1:0] orders;
  logic [Parts*lcd_pkg::ProgressBits-1:0] part_progress;
  logic [Parts*lcd_pkg::Observables-1:0] part_flips;
  logic report_flags, decoding, answers, failed, flagged, late;
  logic [31:0] deadline, latency;
  logic [lcd_pkg::Events-1:0] events;

  assign m_axis_tlast = 1'b1;

  always_ff @(posedge clk_i) begin
    now_q <= rst_ni ? now_q + 1'b1 : '0;
    result_time_q <= now_q + ResultDelay + 1'b1;
    behind_q <= rst_ni && s_axis_tvalid && !s_axis_tready;
  end

  lcd_fifo #(
    .Width(lcd_pkg::BusBeatBits),
    .Depth(BacklogBeats)
  ) u_backlog (
    .clk_i, .rst_ni,
    .push_i   (s_axis_tvalid && s_axis_tready),
    .ready_o  (s_axis_tready),
    .data_i   ({now_q, s_axis_tuser, s_axis_tlast, s_axis_tdata}),
    .valid_o  (queued),
    .ready_i  (queue_ready),
    .data_o   (bus_beat),
    .waiting_o(backlog)
  );

  lcd_packets u_packets (
    .clk_i, .rst_ni,
    .valid_i(queued),
    .ready_o(queue_ready),
    .beat_i (bus_beat),
    .valid_o(beat_valid),
    .ready_i(beat_ready),
    .beat_o (beat),
    .busy_o (packets_busy)
  );

  lcd_intake u_intake (
    .clk_i, .rst_ni,
    .valid_i        (beat_valid),
    .ready_o        (beat_ready),
    .beat_i         (beat),
    .table_valid_i  (table_valid),
    .table_coming_i (table_coming),
    .may_swap_o     (may_swap),
    .swaps_i        (swaps),
    .adapt_advance_o(adapt_advance),
    .adapt_o        (adapt),
    .adapt_ready_i  (adapt_ready),
    .adapt_idle_i   (adapt_idle),
    .advance_o      (defect_advance),
    .beats_o        (beats),
    .data_o         (data),
    .window_valid_o (window_valid),
    .window_ready_i (window_ready),
    .window_o       (window),
    .busy_o         (intake_busy),
    .loading_o      (loading)
  );

  lcd_adaptivity #(
    .OffsetBits(OffsetBits)
  ) u_adaptivity (
    .clk_i, .rst_ni,
    .ready_o       (adapt_ready),
    .advance_i     (adapt_advance),
    .valid_i       (adapt),
    .number_i      (beat.number),
    .data_i        (beat.data),
    .idle_o        (adapt_idle),
    .table_valid_i (table_valid),
    .first_beat_i  (first_beat),
    .index_end_i   (index_end),
    .index_offset_o(index_offset),
    .index_word_i  (index_word),
    .list_offset_o (list_offset),
    .list_word_i   (list_word),
    .advance_o     (edge_advance),
    .update_o      (update)
  );

  lcd_table #(
    .TableWords(TableWords),
    .TableFile (TableFile),
    .OffsetBits(OffsetBits)
  ) u_table (
    .clk_i, .rst_ni,
    .begin_i       (table_begin),
    .write_i       (table_write),
    .data_i        (s_axil_wdata),
    .commit_i      (table_commit),
    .state_o       (table_state),
    .written_o     (table_written),
    .checksum_o    (table_checksum),
    .pending_o     (table_pending),
    .valid_o       (table_valid),
    .coming_o      (table_coming),
    .may_swap_i    (may_swap),
    .swaps_o       (swaps),
    .first_beat_o  (first_beat),
    .index_end_o   (index_end),
    .index_offset_i(index_offset),
    .index_word_o  (index_word),
    .list_offset_i (list_offset),
    .list_word_o   (list_word),
    .in_use_o      (table_in_use),
    .new_table_o   (new_table),
    .base_o        (base)
  );

  lcd_noc u_noc (
    .clk_i, .rst_ni,
    .defect_advance_i(defect_advance),
    .beats_i         (beats),
    .data_i          (data),
    .table_i         (table_in_use),
    .new_table_i     (new_table),
    .base_i          (base),
    .advance_i       (edge_advance),
    .update_i        (update),
    .orders_i        (orders),
    .mask_i          (mask),
    .first_i         (first),
    .last_i          (last),
    .progress_o      (part_progress),
    .flips_o         (part_flips)
  );

  lcd_controller u_controller (
    .clk_i, .rst_ni,
    .valid_i       (window_valid),
    .ready_o       (window_ready),
    .window_i      (window),
    .orders_o      (orders),
    .mask_o        (mask),
    .first_o       (first),
    .last_o        (last),
    .progress_i    (part_progress),
    .flips_i       (part_flips),
    .report_flags_i(report_flags),
    .deadline_i    (deadline),
    .now_i         (result_time_q),
    .behind_i      (behind_q),
    .decoding_o    (decoding),
    .answers_o     (answers),
    .failed_o      (failed),
    .flagged_o     (flagged),
    .late_o        (late),
    .latency_o     (latency),
    .m_axis_tvalid, .m_axis_tready, .m_axis_tdata, .m_axis_tuser
  );

  assign events[lcd_pkg::EventResult] = answers;
  assign events[lcd_pkg::EventFailure] = answers && failed;
  assign events[lcd_pkg::EventLoad] = loading;
  assign events[lcd_pkg::EventAdapt] = !adapt_idle;
  assign events[lcd_pkg::EventDecode] = decoding;
  assign events[lcd_pkg::EventFlagged] = answers && flagged;
  assign events[lcd_pkg::EventLate] = answers && late;
  assign events[lcd_pkg::EventBehind] = behind_q;

  lcd_registers #(
    .TableWords(TableWords),
    .OffsetBits(OffsetBits)
  ) u_registers (
    .clk_i, .rst_ni,
    .s_axil_awvalid, .s_axil_awready, .s_axil_awaddr,
    .s_axil_wvalid, .s_axil_wready, .s_axil_wdata, .s_axil_wstrb,
    .s_axil_bvalid, .s_axil_bready, .s_axil_bresp,
    .s_axil_arvalid, .s_axil_arready, .s_axil_araddr,
    .s_axil_rvalid, .s_axil_rready, .s_axil_rdata, .s_axil_rresp,
    .begin_o        (table_begin),
    .write_o        (table_write),
    .commit_o       (table_commit),
    .table_state_i  (table_state),
    .table_valid_i  (table_valid),
    .table_pending_i(table_pending),
    .written_i      (table_written),
    .checksum_i     (table_checksum),
    .report_flags_o (report_flags),
    .deadline_o     (deadline),
    .busy_i         (backlog != '0 || queued || packets_busy || intake_busy || !window_ready),
    .events_i       (events),
    .latency_i      (latency),
    .backlog_i      (32'(backlog))
  );

`ifdef LCD_ASSERT
  lcd_bus_rules u_bus_rules (.*);
`endif

endmodule
