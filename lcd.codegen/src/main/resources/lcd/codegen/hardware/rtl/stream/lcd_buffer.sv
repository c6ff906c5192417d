// The next window's defects, which come in while the array decodes the one before. Each new layer
// enters at the top of the window and moves the others down, so those that a window does not
// commit are in place for the next.
module lcd_buffer #(
  localparam int Width = lcd_pkg::LayerVertices,
  localparam int Layers = lcd_pkg::Layers,
  localparam int Kinds = lcd_pkg::Kinds,
  // The last round may fill several layers. The others wait above the window.
  localparam int RoundBits = (Kinds - lcd_pkg::LastKind) * Width,
  // A committed edge ends in the lowest layers of the next window.
  localparam int CarryBits = lcd_pkg::Span > 0 ? lcd_pkg::Span * Width : 1
) (
  input  logic                          clk_i,

  // From the intake
  input  lcd_pkg::advance_t             advance_i,
  input  logic [RoundBits-1:0]          bits_i,

  // From the controller
  input  logic [lcd_pkg::OrderBits-1:0] orders_i,
  input  logic                          first_i,

  // From and to the array
  input  logic [CarryBits-1:0]          crossed_i,  // parity crosses such an edge
  output logic [Layers*Width-1:0]       defects_o,
  output logic [Layers*Kinds-1:0]       kinds_o,    // of the window being decoded
  output logic [Layers-1:0]             empty_o     // its layers after the stream's end
);

  localparam int Newest = Layers - 1;
  localparam int Bits = Newest * Width + RoundBits;
  localparam int Ending = lcd_pkg::LastKind - lcd_pkg::CycleStart - lcd_pkg::CycleLength;

  logic [Bits-1:0] defects_q;
  logic [Layers*Kinds-1:0] kinds_q;
  logic [CarryBits-1:0] carry_q, carried;
  logic load_q, start_q, unused_orders;

  assign unused_orders = orders_i[lcd_pkg::OrderGrow];

  always_ff @(posedge clk_i) begin
    if (!advance_i.valid) begin
      defects_q <= defects_q | (Bits'(bits_i) << (Newest * Width));
    end else begin
      defects_q <= advance_i.first ? Bits'(0) : defects_q >> Width;
      kinds_q <= (kinds_q >> Kinds) | ((Layers * Kinds)'(advance_i.kind) << (Newest * Kinds));
      // Only the last round shows that the few before it were the ending, and not the cycle.
      for (int back = 1; back <= Ending; back++) begin
        if (advance_i.kind[lcd_pkg::LastKind]) begin
          kinds_q[(Newest-back)*Kinds+:Kinds] <= Kinds'(1) << (lcd_pkg::LastKind - back);
        end
      end
    end

    {load_q, start_q} <= {orders_i[lcd_pkg::OrderLoad], orders_i[lcd_pkg::OrderStart]};
    if (load_q) begin
      kinds_o <= kinds_q;
      for (int l = 0; l < Layers; l++) empty_o[l] <= kinds_q[l*Kinds+:Kinds] == '0;
    end
    carry_q <= start_q ? CarryBits'(0) : carry_q ^ crossed_i;
  end

  assign carried = first_i ? CarryBits'(0) : carry_q;
  assign defects_o = defects_q[Layers*Width-1:0] ^ (Layers * Width)'(carried);

endmodule
