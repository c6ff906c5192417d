// The AXI4-Lite side: identity, table loading, status and counters. An access that would do
// nothing is answered with SLVERR.
module lcd_registers #(
  parameter int TableWords = 1024,
  parameter int OffsetBits = 11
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
  input  logic [OffsetBits-1:0] written_i,
  input  logic [31:0]           checksum_i,

  // What to count
  input  logic                  busy_i,
  input  logic                  loading_i,
  input  logic                  adapting_i,
  input  logic                  decoding_i,
  input  logic                  result_i,  // a shot's result leaves
  input  logic                  failed_i  // and is not a prediction
);

  localparam logic [1:0] Okay = 2'b00;
  localparam logic [1:0] SlaveError = 2'b10;

  ////////////
  // Writes //
  ////////////

  logic take_q, whole, command, loading, clear;

  assign s_axil_awready = take_q;
  assign s_axil_wready = take_q;
  assign whole = take_q && s_axil_wstrb == '1;
  assign command = whole && s_axil_awaddr == lcd_pkg::RegCommand;
  assign loading = table_state_i == lcd_pkg::TableLoading;

  assign begin_o = command && s_axil_wdata == lcd_pkg::CommandBeginTable;
  assign commit_o = command && loading && s_axil_wdata == lcd_pkg::CommandCommitTable;
  assign clear = command && s_axil_wdata == lcd_pkg::CommandClearCounters;
  assign write_o = whole && loading && s_axil_awaddr == lcd_pkg::RegTableData;

  always_ff @(posedge clk_i) begin
    if (!rst_ni) begin
      take_q <= 1'b0;
      s_axil_bvalid <= 1'b0;
    end else begin
      take_q <= s_axil_awvalid && s_axil_wvalid && !take_q && (!s_axil_bvalid || s_axil_bready);
      s_axil_bvalid <= take_q || (s_axil_bvalid && !s_axil_bready);
    end
    if (take_q) s_axil_bresp <= begin_o || commit_o || clear || write_o ? Okay : SlaveError;
  end

  //////////////
  // Counters //
  //////////////

  logic [31:0] shots_q, failures_q, load_cycles_q, adapt_cycles_q, decode_cycles_q;
  logic loading_q, adapting_q, decoding_q;

  always_ff @(posedge clk_i) begin
    {loading_q, adapting_q, decoding_q} <= rst_ni ? {loading_i, adapting_i, decoding_i} : '0;
    if (!rst_ni || clear) begin
      {shots_q, failures_q, load_cycles_q, adapt_cycles_q, decode_cycles_q} <= '0;
    end else begin
      if (result_i) shots_q <= shots_q + 1'b1;
      if (result_i && failed_i) failures_q <= failures_q + 1'b1;
      if (loading_q) load_cycles_q <= load_cycles_q + 1'b1;
      if (adapting_q) adapt_cycles_q <= adapt_cycles_q + 1'b1;
      if (decoding_q) decode_cycles_q <= decode_cycles_q + 1'b1;
    end
  end

  ///////////
  // Reads //
  ///////////

  logic [31:0] value;
  logic readable;

  always_comb begin
    readable = 1'b1;
    value = '0;
    case (s_axil_araddr)
      lcd_pkg::RegId:              value = lcd_pkg::Magic;
      lcd_pkg::RegVersion:         value = lcd_pkg::FormatVersion;
      lcd_pkg::RegFingerprintLow:  value = lcd_pkg::Fingerprint[31:0];
      lcd_pkg::RegFingerprintHigh: value = lcd_pkg::Fingerprint[63:32];
      lcd_pkg::RegShotBeats:       value = 32'(lcd_pkg::Beats);
      lcd_pkg::RegObservables:     value = 32'(lcd_pkg::Observables);
      lcd_pkg::RegWeightBits:      value = lcd_pkg::Weighted ? 32'(lcd_pkg::WeightBits) : '0;
      lcd_pkg::RegTableCapacity:   value = 32'(TableWords);
      lcd_pkg::RegStatus:          value = 32'({busy_i, 8'(table_state_i)});
      lcd_pkg::RegTableWords:      value = 32'(written_i);
      lcd_pkg::RegTableChecksum:   value = table_state_i == lcd_pkg::TableValid ? checksum_i : '0;
      lcd_pkg::RegShots:           value = shots_q;
      lcd_pkg::RegFailures:        value = failures_q;
      lcd_pkg::RegLoadCycles:      value = load_cycles_q;
      lcd_pkg::RegAdaptCycles:     value = adapt_cycles_q;
      lcd_pkg::RegDecodeCycles:    value = decode_cycles_q;
      default:                     readable = 1'b0;
    endcase
  end

  assign s_axil_arready = !s_axil_rvalid;

  always_ff @(posedge clk_i) begin
    if (!rst_ni) s_axil_rvalid <= 1'b0;
    else s_axil_rvalid <= s_axil_rvalid ? !s_axil_rready : s_axil_arvalid;
    if (s_axil_arready) begin
      s_axil_rdata <= value;
      s_axil_rresp <= readable ? Okay : SlaveError;
    end
  end

endmodule
