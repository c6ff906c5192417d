// One vertex of a PE. Labels come as messages, and build a tree in each cluster. Parity climbs that
// tree and activity descends it, on wires of their own and in every vertex at once.
module lcd_vertex #(
  localparam int Ports = lcd_pkg::Ports,
  localparam int LabelBits = lcd_pkg::LabelBits,
  localparam int Observables = lcd_pkg::Observables,
  localparam int WeightBits = lcd_pkg::WeightBits
) (
  input  logic                               clk_i,
  input  logic [lcd_pkg::OrderBits-1:0]      orders_i,
  output logic [lcd_pkg::ProgressBits-1:0]   progress_o,

  input  logic                               defect_i,
  input  logic                               off_i,   // switched off, with all its edges
  input  logic                               open_i,  // after the window, where it takes any parity

  // Sending
  output logic                               waiting_o,
  output lcd_pkg::message_t                  offer_o,
  output logic                               member_o,  // of a cluster: the offer has a label
  input  logic                               first_i,   // of the PE's waiting vertices
  input  logic                               idle_i,    // the PE does not have the turn
  output logic                               sent_o,    // its offer is on the links

  // A port for each edge. On an edge to the boundary, a vertex hears itself.
  input  logic [Ports-1:0]                   heard_i,    // the other end's message is on the links
  input  logic [Observables-1:0]             flips_i,    // what that edge flips
  input  lcd_pkg::message_t                  message_i,  // that message, a cycle later
  input  logic                               to_boundary_i,  // its label is the boundary's
  input  logic                               to_open_i,      // or the open one
  input  logic [Ports*lcd_pkg::CodeBits-1:0] codes_i,    // see lcd_edge_bank
  output logic [Ports-1:0]                   push_o,     // parity leaves over this edge
  input  logic [Ports-1:0]                   pushes_i,
  output logic                               active_o,
  input  logic [Ports-1:0]                   actives_i
);

  logic load, start, grow, open;

  assign load = orders_i[lcd_pkg::OrderLoad];
  assign start = orders_i[lcd_pkg::OrderStart];
  assign grow = orders_i[lcd_pkg::OrderGrow];
  assign open = lcd_pkg::Streaming && open_i;

  logic [LabelBits-1:0] label_q;
  logic grounded_q;  // the label is the boundary's
  logic [Observables-1:0] path_q;
  logic [WeightBits-1:0] radius_q;
  logic [Ports-1:0] parent_q;  // one-hot, if child_q
  logic child_q;
  logic parity_q;
  logic grew_q;  // in this step

  ////////////
  // Labels //
  ////////////

  logic [Ports-1:0] heard_q;
  logic [Observables-1:0] flips_q;
  logic own_q;  // the message is this vertex's own
  logic reached, pregrown;

  always_ff @(posedge clk_i) begin
    if (idle_i) sent_o <= 1'b0;
    else sent_o <= first_i;
    own_q <= sent_o;
    heard_q <= heard_i;
    flips_q <= flips_i;
  end

  lcd_reach u_reach (
    .clk_i, .off_i, .heard_i, .codes_i,
    .own_radius_i(radius_q),
    .far_radius_i(own_q ? WeightBits'(0) : message_i.radius),
    .reached_o   (reached),
    .pregrown_o  (pregrown)
  );

  logic better, same;

  assign better = !member_o || message_i.label < label_q;
  assign same = member_o && message_i.label == label_q;

  logic grounds;  // takes the boundary's label, and the boundary as its parent
  logic joins;    // that, or takes the message's label: as a child, or from its own as a root
  logic [Observables-1:0] path;  // to the root, if the message's sender were the parent
  logic closes_cycle;

  assign grounds = own_q && reached && !grounded_q && !open;
  assign joins = grounds || ((own_q || reached) && better && !open);
  assign path = own_q ? (reached ? flips_q : '0) : message_i.path ^ flips_q;

  // Two ways to one root that flip different observables make a logical cycle. The rounds after
  // the window are no single place, so two ways to them make none.
  assign closes_cycle = reached && path != path_q
      && (own_q ? grounded_q : same && !(lcd_pkg::Streaming && to_open_i));

  logic can_grow, grows, tells;

  // An unweighted radius counts 00, 01, 11, which takes no logic.
  assign can_grow = active_o && radius_q != '1;
  assign grows = grow && can_grow;

  always_comb begin
    tells = (start && parity_q && pregrown) || grows || grounds;
    if (reached && !own_q) begin
      if (better) begin
        // A newcomer with radius 0 and no pregrown edge reaches no one who will not reach it
        // first, so it keeps quiet.
        tells |= !open && (member_o || grew_q || pregrown);
      end else begin
        // A worse label needs an answer, but a vertex that has just grown tells everyone anyway.
        tells |= !same && !grew_q;
      end
    end
  end

  always_ff @(posedge clk_i) begin
    if (grounds) label_q <= lcd_pkg::LabelBoundary;
    else if (joins) label_q <= message_i.label;
    if (open) label_q <= lcd_pkg::LabelOpen;

    if (joins) parent_q <= heard_q;

    if (load) begin
      {grounded_q, path_q, child_q, radius_q, grew_q, waiting_o} <= '0;
      member_o <= open;
    end else begin
      if (joins) {member_o, grounded_q, path_q, child_q} <= {1'b1, grounds || to_boundary_i, path, reached};
      if (grows) radius_q <= lcd_pkg::Weighted ? radius_q + 1'b1 : radius_q << 1 | WeightBits'(1);
      if (grow) grew_q <= can_grow;
      waiting_o <= tells || (waiting_o && (idle_i || !first_i));
    end
  end

  assign offer_o = {label_q, path_q, radius_q};

  /////////////////////////
  // Parity and activity //
  /////////////////////////

  logic keeps, pushed_q, active, busy_q, cycle_q;
  logic [lcd_pkg::PortGroups-1:0] parent_active;

  lcd_lookup u_parent_active (
    .chosen_i(parent_q),
    .bits_i  (actives_i),
    .groups_o(parent_active)
  );

  assign keeps = !parity_q || !child_q;
  assign active = child_q ? parent_active != '0 : parity_q;

  always_ff @(posedge clk_i) begin
    if (keeps) push_o <= '0;
    else push_o <= parent_q;
    pushed_q <= !keeps;
    // In a stream, off_i is still the last window's, and a vertex that will be off gets no defect.
    if (load) parity_q <= defect_i && (lcd_pkg::Streaming || !off_i);
    else parity_q <= !open && ((parity_q && !child_q) ^ (^pushes_i));
    if (load) {active_o, cycle_q} <= '0;
    else {active_o, cycle_q} <= {active, closes_cycle};
    busy_q <= waiting_o || sent_o || own_q || !keeps || pushed_q || active != active_o;
  end

  assign progress_o[lcd_pkg::ProgressBusy] = busy_q;
  assign progress_o[lcd_pkg::ProgressOdd] = parity_q;
  assign progress_o[lcd_pkg::ProgressCanGrow] = can_grow;
  assign progress_o[lcd_pkg::ProgressCycle] = cycle_q;

endmodule
