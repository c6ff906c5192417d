// Picks the state of one of a PE's vertices by a one-hot choice, or zeros. As a module of its own
// it maps to a small AND-OR tree; Yosys makes a numbered multiplexer more than twice as large.
module lcd_select #(
  localparam int Places = lcd_pkg::VerticesPerPe,
  localparam int Width = lcd_pkg::MessageBits
) (
  input  logic [Places-1:0]       chosen_i,
  input  logic [Places*Width-1:0] offers_i,
  output lcd_pkg::message_t       offer_o
);

  always_comb begin
    offer_o = '0;
    for (int v = 0; v < Places; v++) begin
      offer_o |= offers_i[v*Width+:Width] & {Width{chosen_i[v]}};
    end
  end

endmodule
