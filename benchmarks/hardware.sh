#!/usr/bin/env bash
# Measures the generated hardware and prints the tables of docs/hardware-results.md.
#
#   benchmarks/hardware.sh               everything
#   benchmarks/hardware.sh area [D...]   LUTs, flip-flops and the longest path; needs Yosys
#   benchmarks/hardware.sh cycles [D...] cycles per round in both regimes; needs Verilator
#   benchmarks/hardware.sh stress        other graphs, and rough handling; needs Verilator
#
# The exit status is 1 if there is a mismatch, or a figure is worse than the paper's.
set -euo pipefail
export LC_ALL=C
cd "$(dirname "$0")/.."

lcd=${LCD:-./lcd}
work=${LCD_OUT:-lcd-out/hardware}
memory=examples/leakage-memory.lcd
status=0

# Ziad et al., on a VU19P with Vivado. Cycles are their time per round times their clock rate.
declare -A paper_luts=([5]=17003 [7]=34060 [9]=60640 [11]=96438 [13]=135942 [15]=186996 [17]=251963)
declare -A paper_ffs=([5]=16817 [7]=32983 [9]=58905 [11]=91156 [13]=133532 [15]=181949 [17]=252736)
declare -A paper_cycles=(
  [HL5]=59 [HL7]=122 [HL9]=167 [HL11]=181 [HL13]=186 [HL15]=190 [HL17]=193
  [LL5]=54 [LL7]=96 [LL9]=135 [LL11]=162 [LL13]=174 [LL15]=180 [LL17]=182)
declare -A regime=([HL]="--set p=5e-4 --set pl=5e-4" [LL]="--set p=1e-3 --set pl=1e-4")
declare -A shots=([5]=100000 [7]=10000 [9]=10000 [11]=2000 [13]=2000 [15]=1000 [17]=1000)
max_levels=10

row() { printf '| %s ' "$@"; echo '|'; }
header() { echo; row "$@"; printf '|---%.0s' "$@"; echo '|'; }
at_most() { awk "BEGIN { exit !($1 <= $2) }" || status=1; }
field() { sed -n "s/.*\"$1\": \([0-9.]*\).*/\1/p" "$work/cosim.json"; }

cosim() {
  rm -f "$work/cosim.json"
  $lcd cosim "$@" --seed 1 --json --out "$work/cosim.json" || status=1
  [ -f "$work/cosim.json" ]
}

# Adds up the whole design's cells whose type matches a pattern.
cells() { sed -n '/design hierarchy/,$p' "$1" | awk "\$1 ~ /^($2)\$/ { n += \$2 } END { print n + 0 }"; }

area() {
  header d LUTs paper flip-flops paper 'block RAMs' 'LUT6 levels'
  for d in "$@"; do
    $lcd compile $memory --set "d=$d" --decoder pregrow --out "$work/d$d" >&2
    local folder=$work/d$d/hardware/pregrow
    (
      cd "$folder"
      verilator --lint-only -Wall -f lcd_decoder.f
      read="read_verilog -sv $(xargs < lcd_decoder.f)"
      yosys -q -w 'Resizing cell port' -p "$read" \
        -p 'synth_xilinx -family xcup -top lcd_decoder; tee -q -o area.txt stat'
      # Plain LUT6s, so that no carry chain or wide multiplexer hides a level.
      yosys -q -p "$read" \
        -p 'synth -top lcd_decoder -run :fine; techmap; opt_expr; opt_clean; abc -lut 6' \
        -p 'flatten; tee -q -o path.txt ltp -noff'
    )
    local luts ffs levels
    luts=$(cells "$folder/area.txt" 'LUT[1-6]|INV')
    ffs=$(cells "$folder/area.txt" 'FD[RSCP]E')
    levels=$(sed -n 's/.*(length=\([0-9]*\)).*/\1/p' "$folder/path.txt")
    row "$d" "$luts" "${paper_luts[$d]}" "$ffs" "${paper_ffs[$d]}" \
      "$(cells "$folder/area.txt" 'RAMB(18|36)E2')" "$levels"
    at_most "$luts" "${paper_luts[$d]}"
    at_most "$ffs" "${paper_ffs[$d]}"
    at_most "$levels" $max_levels
  done
}

cycles() {
  header noise d PEs slots shots mismatches mean paper 99.9% loading adaptivity
  for noise in HL LL; do
    for d in "$@"; do
      # shellcheck disable=SC2086
      cosim $memory --set "d=$d" ${regime[$noise]} --shots "${shots[$d]}"
      row $noise "$d" "$(field pes)" "$(field slots)" "$(field shots)" "$(field mismatches)" \
        "$(field cycles_per_round)" "${paper_cycles[$noise$d]}" "$(field cycles_per_round_p999)" \
        "$(field load_cycles_per_round)" "$(field adapt_cycles_per_round)"
      at_most "$(field cycles_per_round)" "${paper_cycles[$noise$d]}"
    done
  done
}

stress() {
  header case '`lcd cosim`' shots mismatches undecodable 'cycles per round'
  while IFS='|' read -r name arguments; do
    # shellcheck disable=SC2086
    cosim $arguments < /dev/null
    row "$name" "\`$arguments\`" "$(field shots)" "$(field mismatches)" "$(field undecodable)" \
      "$(field cycles_per_round)"
  done <<EOF
standard schedule|examples/threshold.lcd --decoder plain --shots 5000
rectangle|examples/biased-rectangle.lcd --decoder plain --shots 5000
repetition code|examples/repetition.lcd --experiment Described --decoder plain --shots 5000
imported circuit|examples/repetition.lcd --experiment Imported --decoder plain --shots 5000
4-bit weights|$memory --decoder reweight --weight_bits 4 --shots 5000
8-bit weights|$memory --decoder reweight --shots 2000
dense syndromes|$memory --dense 0.2 --shots 5000
every bit set|$memory --dense 1 --shots 10
stalls|$memory --stalls 0.5 --shots 5000
resets in mid-shot|$memory --resets --shots 5000
table swaps|$memory --swap plain --shots 5000
vertices off|$memory --switch_off 0.6 --shots 5000
all at once|$memory --decoder reweight --weight_bits 4 --dense 0.03 --stalls 0.3 --resets --swap pregrow --switch_off 0.1 --shots 2000
EOF
}

mkdir -p "$work"
part=${1:-all}
[ $# -eq 0 ] || shift
distances=$*
# shellcheck disable=SC2086
case $part in
  area) area ${distances:-5 9 17} ;;
  cycles) cycles ${distances:-5 7 9 11 13 15 17} ;;
  stress) stress ;;
  all) area 5 9 17; cycles 5 7 9 11 13 15 17; stress ;;
  *) sed -n '2,9s/^# \?//p' benchmarks/hardware.sh >&2; exit 2 ;;
esac
exit $status
