// A self-checking testbench, and an example of driving the decoder. Run it from the folder above.
//
// It sees a damaged table refused, loads the good one, and goes through the vectors. Each line is
// four hexadecimal numbers: 0 for a beat to send or 1 for a result to expect; TUSER; TLAST; TDATA.
module lcd_tb;
  import lcd_pkg::*;

  localparam int Patience = 10_000_000;  // cycles

  logic clk_i = 1'b0;
  logic rst_ni = 1'b0;
  logic s_axis_tvalid = 1'b0, s_axis_tready, s_axis_tlast = 1'b0;
  logic [UserBits-1:0] s_axis_tuser = '0;
  logic [63:0] s_axis_tdata = '0;
  logic m_axis_tvalid, m_axis_tready = 1'b1, m_axis_tuser, m_axis_tlast;
  logic [ResultBits-1:0] m_axis_tdata;
  logic s_axil_awvalid = 1'b0, s_axil_awready, s_axil_wvalid = 1'b0, s_axil_wready;
  logic s_axil_bvalid, s_axil_bready = 1'b1;
  logic s_axil_arvalid = 1'b0, s_axil_arready, s_axil_rvalid, s_axil_rready = 1'b1;
  logic [7:0] s_axil_awaddr = '0, s_axil_araddr = '0;
  logic [31:0] s_axil_wdata = '0, s_axil_rdata;
  logic [3:0] s_axil_wstrb = '1;
  logic [1:0] s_axil_bresp, s_axil_rresp;

  lcd_decoder u_decoder (.*);

  initial forever #1 clk_i = !clk_i;

  initial begin
    repeat (Patience) @(posedge clk_i);
    $fatal(1, "the decoder hangs");
  end

  // Every task begins and ends on a falling edge, away from the edge on which the decoder acts.

  task automatic write(logic [7:0] address, logic [31:0] value);
    {s_axil_awvalid, s_axil_wvalid, s_axil_awaddr, s_axil_wdata} = {2'b11, address, value};
    while (!s_axil_awready) @(negedge clk_i);
    @(negedge clk_i);
    {s_axil_awvalid, s_axil_wvalid} = '0;
    if (!s_axil_bvalid || s_axil_bresp != '0) $fatal(1, "the write to %h failed", address);
  endtask

  task automatic read(logic [7:0] address, output logic [31:0] value);
    {s_axil_arvalid, s_axil_araddr} = {1'b1, address};
    while (!s_axil_arready) @(negedge clk_i);
    @(negedge clk_i);
    s_axil_arvalid = 1'b0;
    if (!s_axil_rvalid || s_axil_rresp != '0) $fatal(1, "the read of %h failed", address);
    value = s_axil_rdata;
  endtask

  logic [31:0] image[DefaultTableWords];

  // Loads the image with some bits of its last word turned over, and expects a verdict.
  task automatic load(logic [31:0] damage, table_state_e expected);
    logic [31:0] status;
    write(RegCommand, CommandBeginTable);
    for (int i = 0; i < image[2]; i++) begin
      write(RegTableData, i == image[2] - 1 ? image[i] ^ damage : image[i]);
    end
    write(RegCommand, CommandCommitTable);
    status = 32'(TableChecking);
    while (status[7:0] == 8'(TableChecking)) read(RegStatus, status);
    if (status[7:0] != 8'(expected)) $fatal(1, "table state %0d, not %0d", status[7:0], expected);
  endtask

  task automatic send(logic [UserBits-1:0] user, logic last, logic [63:0] data);
    {s_axis_tvalid, s_axis_tuser, s_axis_tlast, s_axis_tdata} = {1'b1, user, last, data};
    while (!s_axis_tready) @(negedge clk_i);
    @(negedge clk_i);
    s_axis_tvalid = 1'b0;
  endtask

  // The flags that depend on when things happen, and not on the shot.
  localparam logic [ResultBits-1:0] Timing = ResultBits'(FlagBehind) | ResultBits'(FlagNewTable);

  task automatic receive(logic user, logic [ResultBits-1:0] data);
    while (!m_axis_tvalid) @(negedge clk_i);
    if (m_axis_tuser != user || !m_axis_tlast || (m_axis_tdata & ~Timing) != data) begin
      $fatal(1, "the result is %h, and the Java model's is %h", m_axis_tdata, data);
    end
    @(negedge clk_i);
  endtask

  initial begin
    int vectors, results;
    logic is_result, last;
    logic [UserBits-1:0] user;
    logic [ResultBits-1:0] data;

    $readmemh("table/table.hex", image);
    vectors = $fopen("tb/vectors.txt", "r");
    if (vectors == 0) $fatal(1, "cannot open tb/vectors.txt");
    repeat (2) @(negedge clk_i);
    rst_ni = 1'b1;

    load(32'h1, TableBadChecksum);
    load(32'h0, TableValid);
    write(RegReportFlags, 32'd1);

    results = 0;
    while ($fscanf(vectors, "%h %h %h %h", is_result, user, last, data) == 4) begin
      if (is_result) receive(user[0], data);
      else send(user, last, data[63:0]);
      results += 32'(is_result);
    end
    if (!$feof(vectors)) $fatal(1, "tb/vectors.txt is damaged after result %0d", results);
    $display("PASS: %0d results", results);
    $finish;
  end

endmodule
