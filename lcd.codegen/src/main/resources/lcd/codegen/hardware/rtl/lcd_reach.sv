// Decides whether a message comes to a vertex over a fully grown edge: one whose weight is at
// most the sum of the radii at its ends.
module lcd_reach #(
  localparam int Ports = lcd_pkg::Ports,
  localparam int CodeBits = lcd_pkg::CodeBits,
  localparam int WeightBits = lcd_pkg::WeightBits
) (
  // A port for each edge. Port 0 is the edge to the boundary, on which a vertex hears itself.
  input  logic [Ports-1:0]          heard_i,   // the message is from the edge's other end
  input  logic [Ports*CodeBits-1:0] codes_i,   // the edge's weight; see lcd_edge_bank
  input  logic [WeightBits-1:0]     own_radius_i,
  input  logic [WeightBits-1:0]     sender_radius_i,
  output logic                      reached_o,
  output logic                      pregrown_o  // some edge has weight 0
);

  logic [WeightBits-1:0] far_radius;

  assign far_radius = heard_i[0] ? '0 : sender_radius_i;

  if (lcd_pkg::Weighted) begin : gen_weighted
    logic [WeightBits-1:0] weight;
    logic [Ports-1:0] zero;

    always_comb begin
      weight = '0;
      for (int p = 0; p < Ports; p++) begin
        weight |= codes_i[p*CodeBits+:CodeBits] & {CodeBits{heard_i[p]}};
        zero[p] = codes_i[p*CodeBits+:CodeBits] == '0;
      end
    end

    assign reached_o = heard_i != '0 && {1'b0, own_radius_i} + {1'b0, far_radius} >= {1'b0, weight};
    assign pregrown_o = zero != '0;
  end else begin : gen_unweighted
    logic sum_is_two;  // or more

    assign sum_is_two = own_radius_i[1] || far_radius[1] || (own_radius_i[0] && far_radius[0]);
    assign reached_o = (heard_i != '0 && sum_is_two) || (heard_i & ~codes_i) != '0;
    assign pregrown_o = codes_i != '1;
  end

endmodule
