// A processing element: a few vertices that share one set of links.
//
// Work is driven by events. A vertex with news waits for the PE's turn and then tells all its
// neighbours in one message, so a vertex outside every cluster costs no cycle. Every PE is the
// same module: the NoC ties its number and slot, and wires its ports as the graph says.
module lcd_pe #(
  localparam int Places = lcd_pkg::VerticesPerPe,
  localparam int Ports = lcd_pkg::Ports,
  localparam int CodeBits = lcd_pkg::CodeBits
) (
  input  logic                             clk_i,
  input  logic [lcd_pkg::PeBits-1:0]       number_i,
  input  logic [lcd_pkg::SlotBits-1:0]     slot_i,

  // From and to the part
  input  lcd_pkg::stage_e                  stage_i,
  input  logic                             turn_i,
  output logic                             request_o,
  output logic [lcd_pkg::ProgressBits-1:0] progress_o,

  // The vertices' bits of the packet that is coming in
  input  logic [Places-1:0]                bits_i,

  // The links
  input  lcd_pkg::message_t                message_i,
  output lcd_pkg::message_t                message_o,
  output logic [Places-1:0]                sent_o,  // which vertex message_o is from

  // The ports of each vertex; see lcd_reach
  input  logic [Places*Ports-1:0]          heard_i,
  input  logic [Places*Ports*CodeBits-1:0] codes_i
);

  localparam int PlaceBits = lcd_pkg::PlaceBits;
  localparam int OfferBits = lcd_pkg::OfferBits;

  logic [Places-1:0] waiting, chosen, parity, can_grow;
  logic [Places*OfferBits-1:0] offers;

  for (genvar v = 0; v < Places; v++) begin : gen_vertex
    localparam logic [Places-1:0] Before = ~({Places{1'b1}} << v);

    logic reached, pregrown;
    logic [lcd_pkg::WeightBits-1:0] radius;

    assign chosen[v] = turn_i && waiting[v] && (waiting & Before) == '0;

    lcd_reach u_reach (
      .heard_i        (heard_i[v*Ports+:Ports]),
      .codes_i        (codes_i[v*Ports*CodeBits+:Ports*CodeBits]),
      .own_radius_i   (radius),
      .sender_radius_i(message_i.radius),
      .reached_o      (reached),
      .pregrown_o     (pregrown)
    );

    lcd_vertex u_vertex (
      .clk_i,
      .clear_i    (stage_i == lcd_pkg::StageClear || stage_i == lcd_pkg::StageUnmask),
      .unmask_i   (stage_i == lcd_pkg::StageUnmask),
      .mask_i     (stage_i == lcd_pkg::StageMask),
      .grow_i     (stage_i == lcd_pkg::StageGrow),
      .merge_i    (stage_i == lcd_pkg::StageMerge),
      .pick_i     (stage_i == lcd_pkg::StagePick),
      .sync_i     (stage_i == lcd_pkg::StageSync),
      .bit_i      (bits_i[v]),
      .waiting_o  (waiting[v]),
      .chosen_i   (chosen[v]),
      .sent_o     (sent_o[v]),
      .offer_o    (offers[v*OfferBits+:OfferBits]),
      .radius_o   (radius),
      .reached_i  (reached),
      .pregrown_i (pregrown),
      .label_i    (message_i.label),
      .grounded_i (message_i.label == '0),
      .sender_i   (message_i.sender),
      .addressed_i(message_i.push && message_i.parent == {slot_i, PlaceBits'(v)}),
      .parity_o   (parity[v]),
      .can_grow_o (can_grow[v])
    );
  end

  lcd_pkg::offer_t offer;
  logic [PlaceBits-1:0] place;

  lcd_select u_select (
    .chosen_i(chosen),
    .offers_i(offers),
    .offer_o (offer)
  );

  always_comb begin
    place = '0;
    for (int v = 0; v < Places; v++) place |= chosen[v] ? PlaceBits'(v) : '0;
  end

  always_ff @(posedge clk_i) begin
    if (turn_i && request_o) begin
      message_o.push <= offer.push;
      message_o.sender <= {slot_i, place};
      message_o.parent <= offer.parent;
      // A defect that no cluster has reached founds its own, and joins on hearing itself.
      message_o.label <= offer.member ? offer.label : {number_i, place};
      message_o.radius <= offer.radius;
    end else begin
      message_o <= '0;
    end
  end

  assign request_o = waiting != '0;
  assign progress_o[lcd_pkg::ProgressBusy] = request_o || sent_o != '0;
  assign progress_o[lcd_pkg::ProgressOdd] = parity != '0;
  assign progress_o[lcd_pkg::ProgressCanGrow] = can_grow != '0;

endmodule
