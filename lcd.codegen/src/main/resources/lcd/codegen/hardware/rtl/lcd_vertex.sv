// One vertex of a PE: its state, and the stage kernels that change it.
module lcd_vertex #(
  localparam int WeightBits = lcd_pkg::WeightBits,
  localparam int AddressBits = lcd_pkg::AddressBits,
  localparam int LabelBits = lcd_pkg::LabelBits
) (
  input  logic                   clk_i,

  // The stage, as the PE has decoded it
  input  logic                   clear_i,
  input  logic                   unmask_i,
  input  logic                   mask_i,
  input  logic                   grow_i,
  input  logic                   merge_i,
  input  logic                   pick_i,
  input  logic                   sync_i,
  input  logic                   bit_i,        // a defect, or with mask_i an order to switch off

  // Sending
  output logic                   waiting_o,
  input  logic                   chosen_i,     // its message is being taken
  output logic                   sent_o,       // its message is on the links
  output lcd_pkg::offer_t        offer_o,
  output logic [WeightBits-1:0]  radius_o,

  // Receiving
  input  logic                   reached_i,    // the message came over a fully grown edge
  input  logic                   pregrown_i,   // some edge of this vertex has weight 0
  input  logic [LabelBits-1:0]   label_i,
  input  logic                   grounded_i,   // label_i is the boundary's
  input  logic [AddressBits-1:0] sender_i,
  input  logic                   addressed_i,  // the sender pushes parity, and this is its parent

  output logic                   parity_o,
  output logic                   can_grow_o
);

  logic off_q;     // switched off, with all its edges
  logic member_q;  // in a cluster: the label means something
  logic child_q;   // not a root: the parent means something
  logic active_q;
  logic news_q;    // the neighbours have yet to hear of a change
  logic [LabelBits-1:0] label_q;
  logic [AddressBits-1:0] parent_q;

  logic defect, hears, grows;
  logic grounds;   // takes the boundary's label, and the boundary as its parent
  logic takes;     // takes the message's label: as a child, or from its own message as a root
  logic tells;

  assign defect = bit_i && !mask_i && !off_q;
  assign hears = reached_i && !off_q;
  assign grows = grow_i && can_grow_o;
  assign grounds = merge_i && hears && sent_o && !grounded_i;
  assign takes = merge_i && (hears || sent_o) && (!member_q || label_i < label_q);

  always_comb begin
    tells = defect || grows || grounds || (pick_i && parity_o) || (sync_i && hears && !active_q);
    if (merge_i && hears && !sent_o) begin
      if (takes) begin
        // A newcomer that is no defect has radius 0. Unless an edge is pregrown it reaches no one
        // who will not reach it first, so it keeps quiet.
        tells |= member_q || active_q || pregrown_i;
      end else begin
        // A worse label needs an answer, but an active vertex has told everyone already.
        tells |= label_i != label_q && !active_q;
      end
    end
  end

  always_ff @(posedge clk_i) begin
    sent_o <= chosen_i;

    if (unmask_i) off_q <= 1'b0;
    else if (mask_i && bit_i) off_q <= 1'b1;

    if (clear_i) begin
      member_q <= 1'b0;
      child_q <= 1'b0;
      parity_o <= 1'b0;
      active_q <= 1'b0;
      news_q <= 1'b0;
      radius_o <= '0;
    end else begin
      if (takes || grounds) begin
        member_q <= 1'b1;
        child_q <= grounds || !sent_o;
      end
      // Parity that a vertex pushes to itself has gone to the boundary.
      parity_o <= (parity_o && !(chosen_i && child_q)) ^ (defect || (addressed_i && !sent_o));
      active_q <= pick_i ? parity_o : active_q || defect || (sync_i && hears);
      news_q <= tells || (news_q && !chosen_i);
      if (grows) radius_o <= radius_o + 1'b1;
    end

    if (grounds) label_q <= '0;
    else if (takes) label_q <= label_i;
    if (takes || grounds) parent_q <= sender_i;
  end

  assign offer_o.push = parity_o && child_q;
  assign offer_o.member = member_q;
  assign offer_o.parent = parent_q;
  assign offer_o.label = label_q;
  assign offer_o.radius = radius_o;
  assign waiting_o = news_q || offer_o.push;
  assign can_grow_o = active_q && radius_o != WeightBits'(lcd_pkg::MaxWeight);

endmodule
