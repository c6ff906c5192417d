// The weights of 64 edges in each layer, twice over: those that the array is decoding with, and
// those that triggers are setting for the next shot or window. The NoC wires each to both its ends.
//
// A weight travels as a code. In a weighted decoder that is the weight itself. In an unweighted
// one it is 1 for a pregrown edge, and 0 for the usual weight of 2.
module lcd_edge_bank #(
  localparam int Edges = 64,
  localparam int Layers = lcd_pkg::Layers,
  localparam int CodeBits = lcd_pkg::CodeBits,
  localparam int BankBits = lcd_pkg::BankBits
) (
  input  logic                             clk_i,
  input  logic [BankBits-1:0]              number_i,

  // From the table. A base weight's layer is its kind of round.
  input  logic                             table_i,      // the one in use, of two
  input  logic                             new_table_i,  // the other's base weights go back to 2
  input  lcd_pkg::update_t                 base_i,

  // From the adaptivity engine. An update's layer counts from Back layers below the newest.
  input  lcd_pkg::advance_t                advance_i,
  input  lcd_pkg::update_t                 update_i,

  input  logic                             load_i,
  output logic [Layers*Edges*CodeBits-1:0] codes_o
);

  localparam int Kinds = lcd_pkg::Kinds;
  localparam int Newest = Layers - 1;
  localparam int Depth = Layers + lcd_pkg::Ahead;
  localparam int Lowest = Newest - lcd_pkg::Back;  // that a trigger can reach
  localparam int LayerBits = Edges * CodeBits;

  // Everything that is broadcast to the banks goes into a register of this one's own.
  logic [Depth-1:0] layers_q;
  logic [7:0] rows_q, columns_q;
  lcd_pkg::advance_t advance_q;
  logic load_q;

  (* keep *)
  always_ff @(posedge clk_i) begin
    layers_q <= update_i.valid && update_i.number[6+:BankBits] == number_i
        ? Depth'(1) << Lowest << (update_i.number >> (6 + BankBits)) : '0;
    rows_q <= 8'h01 << update_i.number[5:3];
    columns_q <= 8'h01 << update_i.number[2:0];
    advance_q <= advance_i;
    load_q <= load_i;
  end

  logic [Edges-1:0] chosen;

  for (genvar r = 0; r < 8; r++) begin : gen_row
    assign chosen[r*8+:8] = {8{rows_q[r]}} & columns_q;
  end

  // Whether a trigger has set an edge, and what it will be after the next advance.
  logic [Depth*Edges-1:0] adapted_q, above;

  assign above = advance_q.first ? (Depth * Edges)'(0) : adapted_q >> Edges;

  for (genvar l = 0; l < Depth; l++) begin : gen_adapted
    always_ff @(posedge clk_i) begin
      if (advance_q.valid) adapted_q[l*Edges+:Edges] <= above[l*Edges+:Edges];
      else if (l >= Lowest && layers_q[l]) begin
        adapted_q[l*Edges+:Edges] <= adapted_q[l*Edges+:Edges] | chosen;
      end
    end
  end

  if (lcd_pkg::Weighted) begin : gen_weighted
    localparam int Rows = lcd_pkg::Tables * Kinds;

    logic [Rows*LayerBits-1:0] bases_q;
    logic [LayerBits-1:0] base;
    logic [Depth*LayerBits-1:0] weights_q;
    logic [CodeBits-1:0] weight_q;
    logic [Rows-1:0] loading, reading, writing;

    assign loading = Rows'({Kinds{1'b1}}) << (lcd_pkg::Tables == 2 && !table_i ? Kinds : 0);
    assign reading = Rows'(advance_q.kind) << (table_i ? Kinds : 0);
    assign writing = loading & {lcd_pkg::Tables{Kinds'(1) << (base_i.number >> (6 + BankBits))}};

    always_ff @(posedge clk_i) begin
      for (int r = 0; r < Rows; r++) begin
        if (new_table_i && loading[r]) begin
          bases_q[r*LayerBits+:LayerBits] <= {Edges{CodeBits'(2)}};
        end else if (base_i.valid && base_i.number[6+:BankBits] == number_i && writing[r]) begin
          for (int e = 0; e < Edges; e++) begin
            if (base_i.number[5:0] == 6'(e)) begin
              bases_q[r*LayerBits+e*CodeBits+:CodeBits] <= base_i.weight;
            end
          end
        end
      end
    end

    always_comb begin
      base = '0;
      for (int r = 0; r < Rows; r++) if (reading[r]) base |= bases_q[r*LayerBits+:LayerBits];
    end

    // The first trigger replaces the base weight, even by a greater one; the least trigger wins.
    always_ff @(posedge clk_i) begin
      weight_q <= update_i.weight;
      if (advance_q.valid) begin
        weights_q <= weights_q >> LayerBits;
        for (int e = 0; e < Edges; e++) begin
          if (!above[Newest*Edges+e]) begin
            weights_q[Newest*LayerBits+e*CodeBits+:CodeBits] <= base[e*CodeBits+:CodeBits];
          end
        end
      end else if (layers_q != '0) begin
        for (int e = Lowest * Edges; e < Depth * Edges; e++) begin
          if (layers_q[e/Edges] && chosen[e%Edges]
              && (!adapted_q[e] || weight_q < weights_q[e*CodeBits+:CodeBits])) begin
            weights_q[e*CodeBits+:CodeBits] <= weight_q;
          end
        end
      end
      if (load_q) codes_o <= weights_q[Layers*LayerBits-1:0];
    end
  end else begin : gen_unweighted
    // The table's check lets nothing through but pregrowth.
    logic unused_weights;
    assign unused_weights = ^{table_i, new_table_i, base_i, update_i.weight, advance_q.kind};

    always_ff @(posedge clk_i) if (load_q) codes_o <= adapted_q[Layers*LayerBits-1:0];
  end

endmodule
