// A processing element: the state of a few vertices, and the stage kernels that change it.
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

  // A port for each edge of each vertex. Port 0 is the edge to the boundary, on which a vertex
  // hears itself.
  input  logic [Places*Ports-1:0]          heard_i,  // message_i is from the edge's other end
  input  logic [Places*Ports*CodeBits-1:0] codes_i  // the edge's weight; see lcd_edge_bank
);

  localparam int PlaceBits = lcd_pkg::PlaceBits;
  localparam int WeightBits = lcd_pkg::WeightBits;
  localparam int AddressBits = lcd_pkg::AddressBits;
  localparam int LabelBits = lcd_pkg::LabelBits;
  localparam logic [WeightBits-1:0] MaxRadius = WeightBits'(lcd_pkg::MaxWeight);

  logic [Places-1:0] off_q, off_d;            // switched off, with all its edges
  logic [Places-1:0] member_q, member_d;      // in a cluster: the label means something
  logic [Places-1:0] child_q, child_d;        // not a root: the parent means something
  logic [Places-1:0] parity_q, parity_d;
  logic [Places-1:0] active_q, active_d;
  logic [Places-1:0] news_q, news_d;          // the neighbours have yet to hear of a change
  logic [Places-1:0] full_q;                  // the radius is at its greatest
  logic [Places*WeightBits-1:0] radius_q;
  logic [Places*LabelBits-1:0] label_q;
  logic [Places*AddressBits-1:0] parent_q;

  /////////////
  // Sending //
  /////////////

  logic [Places-1:0] waiting, chosen;
  lcd_pkg::message_t message_d;

  assign waiting = news_q | (parity_q & child_q);

  always_comb begin : send
    logic [PlaceBits-1:0] place;

    place = '0;
    chosen = '0;
    message_d = '0;
    if (turn_i && request_o) begin
      for (int v = Places - 1; v >= 0; v--) begin
        if (waiting[v]) place = PlaceBits'(v);
      end
      message_d.valid = 1'b1;
      message_d.sender = {slot_i, place};
      for (int v = 0; v < Places; v++) begin
        if (place == PlaceBits'(v)) begin
          chosen[v] = 1'b1;
          message_d.push = parity_q[v] && child_q[v];
          message_d.parent = parent_q[v*AddressBits+:AddressBits];
          message_d.label = label_q[v*LabelBits+:LabelBits];
          message_d.radius = radius_q[v*WeightBits+:WeightBits];
        end
      end
      // A defect that no cluster has reached founds its own, and joins on hearing itself.
      if ((chosen & member_q) == '0) message_d.label = {number_i, place};
    end
  end

  always_ff @(posedge clk_i) begin
    message_o <= message_d;
    sent_o <= chosen;
  end

  ///////////////
  // Receiving //
  ///////////////

  logic [Places-1:0] reached;   // the message came over a fully grown edge
  logic [Places-1:0] pregrown;  // some edge has weight 0
  logic [Places-1:0] lower;     // the message's label beats the vertex's
  logic [Places-1:0] higher;    // the vertex's label beats the message's
  logic [Places-1:0] pushed;    // a child hands its parity over

  always_comb begin : listen
    logic [Places*Ports-1:0] heard;
    logic [Places*Ports*CodeBits-1:0] codes;
    logic [Ports-1:0] zero;
    logic [CodeBits-1:0] code;
    logic [WeightBits:0] support, weight;

    {reached, pregrown, lower, higher, pushed} = '0;
    // Reading the ports once, here, lets a simulator skip their wiring while the PE is idle.
    heard = '0;
    codes = '0;
    {zero, code, support, weight} = '0;
    if (message_i.valid) begin
      heard = heard_i;
      codes = codes_i;
      for (int v = 0; v < Places; v++) begin
        code = '0;
        for (int p = 0; p < Ports; p++) begin
          code |= codes[(v*Ports+p)*CodeBits+:CodeBits] & {CodeBits{heard[v*Ports+p]}};
          zero[p] = codes[(v*Ports+p)*CodeBits+:CodeBits] == '0;
        end
        weight = (WeightBits + 1)'(code) << (WeightBits - CodeBits);
        support = {1'b0, radius_q[v*WeightBits+:WeightBits]}
            + {1'b0, sent_o[v] ? WeightBits'(0) : message_i.radius};
        reached[v] = !off_q[v] && heard[v*Ports+:Ports] != '0 && support >= weight;
        pregrown[v] = zero != '0;
        lower[v] = !member_q[v] || message_i.label < label_q[v*LabelBits+:LabelBits];
        higher[v] = !lower[v] && message_i.label != label_q[v*LabelBits+:LabelBits];
        pushed[v] = message_i.push && !sent_o[v] && message_i.parent == {slot_i, PlaceBits'(v)};
      end
    end
  end

  ///////////////////
  // Stage kernels //
  ///////////////////

  logic clear;
  logic [Places-1:0] grown;     // adds one to its radius
  logic [Places-1:0] grounded;  // takes the boundary's label and the boundary as its parent
  logic [Places-1:0] adopted;   // takes the message's label and the sender as its parent
  logic [Places-1:0] founded;   // takes its own label and is a root

  assign clear = stage_i == lcd_pkg::StageClear || stage_i == lcd_pkg::StageUnmask;

  always_comb begin : kernels
    {off_d, member_d, child_d} = {off_q, member_q, child_q};
    active_d = active_q;
    parity_d = (parity_q & ~(chosen & child_q)) ^ pushed;
    news_d = news_q & ~chosen;
    {grown, grounded, adopted, founded} = '0;

    case (stage_i)
      lcd_pkg::StageLoad, lcd_pkg::StageMask: begin
        if (stage_i == lcd_pkg::StageMask) off_d = off_q | bits_i;
        else parity_d = parity_q | (bits_i & ~off_q);
        active_d = parity_d;
        news_d = parity_d;
      end

      lcd_pkg::StageGrow: begin
        grown = active_q & ~full_q;
        news_d = grown;
      end

      lcd_pkg::StageMerge: begin
        grounded = sent_o & reached & {Places{message_i.label != '0}};
        adopted = ~sent_o & reached & lower;
        founded = sent_o & lower & ~grounded;
        member_d = member_q | adopted | founded | grounded;
        child_d = (child_q | adopted | grounded) & ~founded;
        // A newcomer has radius 0, so unless an edge is pregrown it reaches no one who will not
        // reach it first, and keeps quiet. A defect, which is active, is no such newcomer.
        news_d |= grounded | (adopted & (member_q | active_q | pregrown));
        // An active vertex has told everyone already; another must answer a worse label.
        news_d |= ~sent_o & reached & higher & ~active_q;
      end

      lcd_pkg::StagePick: begin
        active_d = parity_q;
        news_d = parity_q;
      end

      lcd_pkg::StageSync: begin
        active_d = active_q | reached;
        news_d |= reached & ~active_q;
      end

      default: ;
    endcase

    if (clear) {member_d, child_d, parity_d, active_d, news_d} = '0;
    if (stage_i == lcd_pkg::StageUnmask) off_d = '0;
  end

  always_ff @(posedge clk_i) begin
    off_q <= off_d;
    member_q <= member_d;
    child_q <= child_d;
    parity_q <= parity_d;
    active_q <= active_d;
    news_q <= news_d;
  end

  always_ff @(posedge clk_i) begin : growth
    if (clear) begin
      radius_q <= '0;
      full_q <= '0;
    end else if (grown != '0) begin
      for (int v = 0; v < Places; v++) begin
        if (grown[v]) begin
          radius_q[v*WeightBits+:WeightBits] <= radius_q[v*WeightBits+:WeightBits] + 1'b1;
          full_q[v] <= radius_q[v*WeightBits+:WeightBits] == MaxRadius - 1'b1;
        end
      end
    end
  end

  always_ff @(posedge clk_i) begin : trees
    if (message_i.valid) begin
      for (int v = 0; v < Places; v++) begin
        if (adopted[v] || founded[v] || grounded[v]) begin
          label_q[v*LabelBits+:LabelBits] <= grounded[v] ? '0 : message_i.label;
          parent_q[v*AddressBits+:AddressBits] <= message_i.sender;
        end
      end
    end
  end

  assign request_o = waiting != '0;
  assign progress_o[lcd_pkg::ProgressBusy] = request_o || message_o.valid;
  assign progress_o[lcd_pkg::ProgressOdd] = parity_q != '0;
  assign progress_o[lcd_pkg::ProgressCanGrow] = (active_q & ~full_q) != '0;

endmodule
