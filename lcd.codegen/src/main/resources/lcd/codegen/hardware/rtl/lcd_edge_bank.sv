// The weights of 64 consecutive edges for the current shot. The NoC wires each to both its ends.
//
// A weight travels as a code. In a weighted decoder that is the weight itself. In an unweighted
// one it is the weight's upper bit: 1 for the usual weight of 2, and 0 for a pregrown edge.
module lcd_edge_bank #(
  localparam int Edges = 64,
  localparam int CodeBits = lcd_pkg::CodeBits,
  localparam int BankBits = lcd_pkg::EdgeBits - 6
) (
  input  logic                      clk_i,
  input  logic [BankBits-1:0]       number_i,
  input  logic                      new_table_i,  // every base weight goes back to 2
  input  logic                      new_shot_i,  // every edge goes back to its base weight
  input  lcd_pkg::update_t          update_i,
  output logic [Edges*CodeBits-1:0] codes_o
);

  logic [BankBits-1:0] bank;
  logic [5:0] place;
  logic selected;

  assign {bank, place} = update_i.number;
  assign selected = update_i.valid && bank == number_i;

  if (lcd_pkg::Weighted) begin : gen_weighted
    logic [Edges*CodeBits-1:0] base_q;
    logic [Edges-1:0] adapted_q;

    always_ff @(posedge clk_i) begin
      if (new_table_i) begin
        base_q <= {Edges{CodeBits'(2)}};
      end else if (selected && update_i.base) begin
        for (int e = 0; e < Edges; e++) begin
          if (place == 6'(e)) base_q[e*CodeBits+:CodeBits] <= update_i.weight;
        end
      end
    end

    // The first trigger replaces the base weight, even by a greater one; the least trigger wins.
    always_ff @(posedge clk_i) begin
      if (new_shot_i) begin
        codes_o <= base_q;
        adapted_q <= '0;
      end else if (selected && !update_i.base) begin
        for (int e = 0; e < Edges; e++) begin
          if (place == 6'(e) && (!adapted_q[e] || update_i.weight < codes_o[e*CodeBits+:CodeBits]))
          begin
            codes_o[e*CodeBits+:CodeBits] <= update_i.weight;
            adapted_q[e] <= 1'b1;
          end
        end
      end
    end
  end else begin : gen_unweighted
    // The table's check lets nothing through but pregrowth.
    logic unused_weights;
    assign unused_weights = ^{new_table_i, update_i.base, update_i.weight};

    always_ff @(posedge clk_i) begin
      if (new_shot_i) begin
        codes_o <= '1;
      end else if (selected) begin
        for (int e = 0; e < Edges; e++) begin
          if (place == 6'(e)) codes_o[e] <= 1'b0;
        end
      end
    end
  end

endmodule
