# Timing constraints for implementing lcd_decoder by itself (out of context). Inside a larger
# design it needs none of its own: it has one clock, and no false or multicycle paths.

# A target to start from, not a measured rate. Set the period to that of your clock.
set period 4.000
create_clock -name clk -period $period [get_ports clk_i]

# Leave a fifth of the period to whatever drives the buses and listens to them.
set_input_delay -clock clk [expr {$period / 5}] [get_ports -filter {DIRECTION == IN && NAME != clk_i}]
set_output_delay -clock clk [expr {$period / 5}] [get_ports -filter {DIRECTION == OUT}]
