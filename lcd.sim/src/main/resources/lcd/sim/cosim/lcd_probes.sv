// Monitors that are bound into the decoder for co-simulation, and print what the buses do not
// show: every edge that parity crosses, and at the end of a shot the clusters.

module lcd_pe_probe #(
  localparam int Places = lcd_pkg::VerticesPerPe,
  localparam int OfferBits = lcd_pkg::OfferBits
) (
  input  logic                        clk_i,
  input  logic                        done_i,
  input  logic [lcd_pkg::PeBits-1:0]  number_i,
  input  lcd_pkg::message_t           message_o,
  input  logic [Places*OfferBits-1:0] offers
);
  always_ff @(posedge clk_i) begin
    if (message_o.push) $display("push %0d %0d %0d", number_i, message_o.sender, message_o.parent);
    if (done_i) begin
      for (int v = 0; v < Places; v++) begin
        automatic lcd_pkg::offer_t offer = offers[v*OfferBits+:OfferBits];
        if (offer.member) $display("label %0d %0d %0d", number_i, v, offer.label);
      end
    end
  end
endmodule

module lcd_edge_bank_probe #(
  localparam int CodeBits = lcd_pkg::CodeBits
) (
  input  logic                         clk_i,
  input  logic                         done_i,
  input  logic [lcd_pkg::EdgeBits-7:0] number_i,
  input  logic [64*CodeBits-1:0]       codes_o
);
  always_ff @(posedge clk_i) begin
    if (done_i) begin
      for (int e = 0; e < 64; e++) begin
        if (codes_o[e*CodeBits+:CodeBits] == '0) $display("pregrown %0d", {number_i, 6'(e)});
      end
    end
  end
endmodule

bind lcd_pe lcd_pe_probe u_probe (.done_i(lcd_decoder.done), .*);
bind lcd_edge_bank lcd_edge_bank_probe u_probe (.done_i(lcd_decoder.done), .*);
