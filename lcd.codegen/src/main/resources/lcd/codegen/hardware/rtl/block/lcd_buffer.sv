// The next shot's defects, which come in while the array decodes the one before; and the mask.
module lcd_buffer #(
  localparam int Width = lcd_pkg::LayerVertices
) (
  input  logic             clk_i,
  input  logic             rst_ni,
  input  logic [Width-1:0] writes_i,
  input  logic [Width-1:0] bits_i,
  input  logic             mask_i,
  output logic [Width-1:0] defects_o,
  output logic [Width-1:0] off_o
);

  logic mask_q, unmask_q;

  for (genvar v = 0; v < Width; v++) begin : gen_vertex
    always_ff @(posedge clk_i) if (writes_i[v]) defects_o[v] <= bits_i[v];
  end

  always_ff @(posedge clk_i) begin
    {mask_q, unmask_q} <= {mask_i, !rst_ni};
    if (unmask_q) off_o <= Width'(0);
    else if (mask_q) off_o <= defects_o;
  end

endmodule
