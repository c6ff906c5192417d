// Picks one port's bit by a one-hot choice; the bit is the OR of the outputs. Each output covers
// three ports, and so fills one 6-input LUT. Left to itself, Yosys takes twice as many.
module lcd_lookup #(
  localparam int Ports = lcd_pkg::Ports,
  localparam int Groups = lcd_pkg::PortGroups
) (
  input  logic [Ports-1:0]  chosen_i,
  input  logic [Ports-1:0]  bits_i,
  output logic [Groups-1:0] groups_o
);

  logic [3*Groups-1:0] picked;

  assign picked = (3 * Groups)'(chosen_i) & (3 * Groups)'(bits_i);
  assign groups_o = picked[0+:Groups] | picked[Groups+:Groups] | picked[2*Groups+:Groups];

endmodule
