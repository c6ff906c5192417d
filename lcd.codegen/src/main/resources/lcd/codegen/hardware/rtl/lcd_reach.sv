// Decides whether a message comes to a vertex over a fully grown edge: one whose weight is at
// most the sum of the radii at its ends. It looks the edge up while the message is on the links,
// and answers a cycle later.
module lcd_reach #(
  localparam int Ports = lcd_pkg::Ports,
  localparam int CodeBits = lcd_pkg::CodeBits,
  localparam int WeightBits = lcd_pkg::WeightBits
) (
  input  logic                      clk_i,
  input  logic                      off_i,
  input  logic [Ports-1:0]          heard_i,
  input  logic [Ports*CodeBits-1:0] codes_i,
  input  logic [WeightBits-1:0]     own_radius_i,
  input  logic [WeightBits-1:0]     far_radius_i,
  output logic                      reached_o,
  output logic                      pregrown_o  // some edge has weight 0
);

  logic heard_q;
  logic [CodeBits-1:0] code, code_q;

  always_ff @(posedge clk_i) begin
    heard_q <= heard_i != '0 && !off_i;
    code_q <= code;
  end

  if (lcd_pkg::Weighted) begin : gen_weighted
    logic [Ports-1:0] zero;

    always_comb begin
      code = '0;
      for (int p = 0; p < Ports; p++) begin
        code |= codes_i[p*CodeBits+:CodeBits] & {CodeBits{heard_i[p]}};
        zero[p] = codes_i[p*CodeBits+:CodeBits] == '0;
      end
    end

    assign reached_o = heard_q && {1'b0, own_radius_i} + {1'b0, far_radius_i} >= {1'b0, code_q};
    assign pregrown_o = zero != '0;
  end else begin : gen_unweighted
    logic sum_is_two;  // or more
    logic [lcd_pkg::PortGroups-1:0] groups;

    lcd_lookup u_code (
      .chosen_i(heard_i),
      .bits_i  (codes_i),
      .groups_o(groups)
    );

    assign code = groups != '0;
    assign sum_is_two = own_radius_i[1] || far_radius_i[1] || (own_radius_i[0] && far_radius_i[0]);
    assign reached_o = heard_q && (code_q || sum_is_two);
    assign pregrown_o = codes_i != '0;
  end

endmodule
