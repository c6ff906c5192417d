// The Local Clustering Decoder: shots in and predictions out over AXI4-Stream, the adaptivity
// table and the counters over AXI4-Lite. One clock; the reset is synchronous.
//
// The bus ports have the names from which vendor tools infer AXI interfaces.
module lcd_decoder #(
  // The size of the table's RAM in 32-bit words, at least 128.
  parameter int TableWords = lcd_pkg::DefaultTableWords,
  // A $readmemh image for the RAM to start with, or "" to start without a table.
  parameter     TableFile = "",
  localparam int ResultBits = lcd_pkg::ResultBits
) (
  input  logic                  clk_i,
  input  logic                  rst_ni,

  // Shots, or with TUSER the vertices to switch off
  input  logic                  s_axis_tvalid,
  output logic                  s_axis_tready,
  input  logic [63:0]           s_axis_tdata,
  input  logic                  s_axis_tuser,
  input  logic                  s_axis_tlast,

  // A result for each packet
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
  localparam int Slots = lcd_pkg::Slots;
  localparam int Observables = lcd_pkg::Observables;
  localparam int BeatBits = lcd_pkg::BeatBits;
  localparam int OffsetBits = $clog2(TableWords + 2);

  // Registers and table
  logic table_begin, table_write, table_commit;
  lcd_pkg::table_state_e table_state;
  logic [OffsetBits-1:0] table_written, table_offset, index_end;
  logic [31:0] table_checksum, table_word;
  logic [BeatBits-1:0] first_beat;
  logic new_table;
  lcd_pkg::update_t update;

  // Stream port and adaptivity engine
  logic [63:0] data;
  logic [lcd_pkg::Beats-1:0] beats;
  logic [BeatBits-1:0] beat;
  logic adapt, adapt_ready, adapted, apply;
  logic busy, loading, decoding;

  // Controller and array
  logic open_shot, open_mask, start, done, stuck;
  logic [Observables-1:0] flips;
  lcd_pkg::stage_e stage, next_stage;
  logic [Slots-1:0] next_turn;
  logic [Parts*Slots-1:0] part_requests;
  logic [Parts*lcd_pkg::ProgressBits-1:0] part_progress;
  logic [Parts*Observables-1:0] part_flips;

  assign m_axis_tlast = 1'b1;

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
    .begin_o      (table_begin),
    .write_o      (table_write),
    .commit_o     (table_commit),
    .table_state_i(table_state),
    .written_i    (table_written),
    .checksum_i   (table_checksum),
    .busy_i       (busy),
    .loading_i    (loading),
    .adapting_i   (!adapt_ready),
    .decoding_i   (decoding),
    .result_i     (m_axis_tvalid && m_axis_tready && !m_axis_tuser),
    .failed_i     (m_axis_tdata[7:0] != 8'(lcd_pkg::ResultOk))
  );

  lcd_table #(
    .TableWords(TableWords),
    .TableFile (TableFile),
    .OffsetBits(OffsetBits)
  ) u_table (
    .clk_i, .rst_ni,
    .begin_i     (table_begin),
    .write_i     (table_write),
    .data_i      (s_axil_wdata),
    .commit_i    (table_commit),
    .state_o     (table_state),
    .written_o   (table_written),
    .checksum_o  (table_checksum),
    .first_beat_o(first_beat),
    .index_end_o (index_end),
    .offset_i    (table_offset),
    .word_o      (table_word),
    .apply_i     (apply),
    .new_table_o (new_table),
    .update_o    (update)
  );

  lcd_stream_port u_stream_port (
    .clk_i, .rst_ni,
    .s_axis_tvalid, .s_axis_tready, .s_axis_tdata, .s_axis_tuser, .s_axis_tlast,
    .m_axis_tvalid, .m_axis_tready, .m_axis_tdata, .m_axis_tuser,
    .table_state_i(table_state),
    .data_o       (data),
    .beats_o      (beats),
    .adapt_o      (adapt),
    .beat_o       (beat),
    .adapt_ready_i(adapt_ready),
    .open_shot_o  (open_shot),
    .open_mask_o  (open_mask),
    .start_o      (start),
    .done_i       (done),
    .stuck_i      (stuck),
    .flips_i      (flips),
    .busy_o       (busy),
    .loading_o    (loading),
    .decoding_o   (decoding)
  );

  lcd_adaptivity #(
    .OffsetBits(OffsetBits)
  ) u_adaptivity (
    .clk_i, .rst_ni,
    .idle_i       (!busy),
    .valid_i      (adapt),
    .beat_i       (beat),
    .data_i       (s_axis_tdata),
    .ready_o      (adapt_ready),
    .adapted_o    (adapted),
    .table_valid_i(table_state == lcd_pkg::TableValid),
    .first_beat_i (first_beat),
    .index_end_i  (index_end),
    .offset_o     (table_offset),
    .word_i       (table_word),
    .update_o     (apply)
  );

  lcd_controller u_controller (
    .clk_i, .rst_ni,
    .open_shot_i (open_shot),
    .open_mask_i (open_mask),
    .start_i     (start),
    .precluster_i(adapted || lcd_pkg::Weighted),  // a base weight may be 0 too
    .done_o      (done),
    .stuck_o     (stuck),
    .flips_o     (flips),
    .stage_o     (stage),
    .next_stage_o(next_stage),
    .next_turn_o (next_turn),
    .requests_i  (part_requests),
    .progress_i  (part_progress),
    .flips_i     (part_flips)
  );

  lcd_noc u_noc (
    .clk_i,
    .data_i      (data),
    .beats_i     (beats),
    .shot_i      (stage == lcd_pkg::StageLoad),
    .new_table_i (new_table),
    .new_shot_i  (stage == lcd_pkg::StageClear),
    .update_i    (update),
    .next_stage_i(next_stage),
    .next_turn_i (next_turn),
    .requests_o  (part_requests),
    .progress_o  (part_progress),
    .flips_o     (part_flips)
  );

endmodule
