// A part: a group of PEs, and the register stage between them and the controller in each
// direction. It keeps their share of the logical flips.
module lcd_part #(
  localparam int Slots = lcd_pkg::Slots,
  localparam int Observables = lcd_pkg::Observables,
  localparam int OrderBits = lcd_pkg::OrderBits,
  localparam int ProgressBits = lcd_pkg::ProgressBits
) (
  input  logic                          clk_i,

  // From and to the controller
  input  logic [OrderBits-1:0]          orders_i,
  output logic [ProgressBits-1:0]       progress_o,
  output logic [Observables-1:0]        flips_o,

  // To and from the PEs, by slot
  output logic [OrderBits-1:0]          orders_o,
  input  logic [Slots*ProgressBits-1:0] progress_i,
  input  logic [Slots*Observables-1:0]  crossed_i  // observables of the edges that parity crosses
);

  logic load;
  logic [ProgressBits-1:0] progress;
  logic [Observables-1:0] crossed;

  assign load = orders_o[lcd_pkg::OrderLoad];

  always_comb begin
    progress = '0;
    crossed = '0;
    for (int s = 0; s < Slots; s++) begin
      progress |= progress_i[s*ProgressBits+:ProgressBits];
      crossed ^= crossed_i[s*Observables+:Observables];
    end
    // A vertex tells of a logical cycle only once.
    progress[lcd_pkg::ProgressCycle] |= progress_o[lcd_pkg::ProgressCycle];
  end

  // Every part has the same orders, which a tool must not merge back into one register.
  (* keep *)
  always_ff @(posedge clk_i) orders_o <= orders_i;

  always_ff @(posedge clk_i) begin
    progress_o <= load ? '0 : progress;
    flips_o <= load ? '0 : flips_o ^ crossed;
  end

`ifdef LCD_ASSERT
  // Clusters grow only when the step before has come to rest.
  always_ff @(posedge clk_i) begin
    if (orders_o[lcd_pkg::OrderGrow]) assert (!progress[lcd_pkg::ProgressBusy]);
  end
`endif

endmodule
