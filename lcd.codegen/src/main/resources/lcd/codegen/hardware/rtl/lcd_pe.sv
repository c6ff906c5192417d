// A processing element: a few vertices that share one set of links.
//
// Work is driven by events. A vertex with news waits for the PE's turn and then tells all its
// neighbours in one message, so a vertex outside every cluster costs no cycle. A PE has the turn
// unless a rival wants it: a PE within two links that has a lower slot. Every PE is the same
// module: the NoC ties its number, and wires its ports as the graph says.
module lcd_pe #(
  localparam int Places = lcd_pkg::VerticesPerPe,
  localparam int Ports = lcd_pkg::Ports,
  localparam int CodeBits = lcd_pkg::CodeBits,
  localparam int Observables = lcd_pkg::Observables,
  localparam int ProgressBits = lcd_pkg::ProgressBits
) (
  input  logic                             clk_i,
  input  logic [lcd_pkg::PeBits-1:0]       number_i,

  // From and to the part
  input  logic [lcd_pkg::OrderBits-1:0]    orders_i,
  output logic [ProgressBits-1:0]          progress_o,

  // From and to the PEs nearby
  output logic                             request_o,  // for the next cycle's turn
  input  logic                             rival_i,
  input  lcd_pkg::message_t                message_i,
  output lcd_pkg::message_t                message_o,

  // For each vertex; see lcd_vertex
  input  logic [Places-1:0]                defects_i,
  input  logic [Places-1:0]                off_i,
  input  logic [Places-1:0]                open_i,
  output logic [Places-1:0]                sent_o,
  input  logic [Places*Ports-1:0]          heard_i,
  input  logic [Places*Observables-1:0]    flips_i,
  input  logic [Places*Ports*CodeBits-1:0] codes_i,
  output logic [Places*Ports-1:0]          push_o,
  input  logic [Places*Ports-1:0]          pushes_i,
  output logic [Places-1:0]                active_o,
  input  logic [Places*Ports-1:0]          actives_i
);

  localparam int PlaceBits = lcd_pkg::PlaceBits;
  localparam int MessageBits = lcd_pkg::MessageBits;

  logic idle_q;  // it does not have the turn
  logic [Places-1:0] waiting, first, member;
  logic [Places*MessageBits-1:0] offers;
  logic [Places*ProgressBits-1:0] progress;
  lcd_pkg::message_t received_q;
  logic to_boundary, to_open;

  assign to_boundary = received_q.label == lcd_pkg::LabelBoundary;
  assign to_open = received_q.label == lcd_pkg::LabelOpen;

  for (genvar v = 0; v < Places; v++) begin : gen_vertex
    localparam logic [Places-1:0] Before = ~({Places{1'b1}} << v);

    assign first[v] = waiting[v] && (waiting & Before) == '0;

    lcd_vertex u_vertex (
      .clk_i, .orders_i,
      .progress_o   (progress[v*ProgressBits+:ProgressBits]),
      .defect_i     (defects_i[v]),
      .off_i        (off_i[v]),
      .open_i       (open_i[v]),
      .waiting_o    (waiting[v]),
      .offer_o      (offers[v*MessageBits+:MessageBits]),
      .member_o     (member[v]),
      .first_i      (first[v]),
      .idle_i       (idle_q),
      .sent_o       (sent_o[v]),
      .heard_i      (heard_i[v*Ports+:Ports]),
      .flips_i      (flips_i[v*Observables+:Observables]),
      .message_i    (received_q),
      .to_boundary_i(to_boundary),
      .to_open_i    (to_open),
      .codes_i      (codes_i[v*Ports*CodeBits+:Ports*CodeBits]),
      .push_o       (push_o[v*Ports+:Ports]),
      .pushes_i     (pushes_i[v*Ports+:Ports]),
      .active_o     (active_o[v]),
      .actives_i    (actives_i[v*Ports+:Ports])
    );
  end

  lcd_pkg::message_t offer;
  logic [PlaceBits-1:0] place;

  lcd_select u_select (
    .chosen_i(first),
    .offers_i(offers),
    .offer_o (offer)
  );

  always_comb begin
    place = '0;
    progress_o = '0;
    for (int v = 0; v < Places; v++) begin
      place |= first[v] ? PlaceBits'(v) : '0;
      progress_o |= progress[v*ProgressBits+:ProgressBits];
    end
  end

  assign request_o = (idle_q ? waiting : waiting & ~first) != '0;

  always_ff @(posedge clk_i) begin
    idle_q <= !request_o || rival_i;
    received_q <= message_i;
    if (idle_q) begin
      message_o <= '0;
    end else if ((first & member) == '0) begin
      // A defect that no cluster has reached founds its own, and joins on hearing itself.
      message_o <= {number_i, place, offer.path, offer.radius};
    end else begin
      message_o <= offer;
    end
  end

endmodule
