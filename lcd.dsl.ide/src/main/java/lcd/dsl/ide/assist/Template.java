package lcd.dsl.ide.assist;

import java.util.List;

/**
 * A piece of a file with fields to fill in, as {@link Completion} spells them. It is offered
 * wherever its first word is, as a keyword of the named grammar rule.
 */
record Template(String rule, String description, String text) {
  static final List<Template> ALL =
      List.of(
          new Template("Parameter", "a parameter", "param ${name} = ${5}"),
          new Template(
              "PatchDeclaration", "a rotated patch", "patch ${Square} = rotated(${d}, ${d})"),
          new Template(
              "PatchDeclaration",
              "a patch, stabiliser by stabiliser",
              """
              patch ${Custom} {
                Z at (1, 0) on (0, 0), (2, 0)
                Z at (3, 0) on (2, 0), (4, 0)
                logical Z on (0, 0)
              }"""),
          new Template(
              "ProgramDeclaration",
              "a ZZ measurement by lattice surgery",
              """
              program ${Parity} {
                place ${left} on rotated(${d}, ${d})
                place ${right} on rotated(${d}, ${d}) E of ${left}
                prepare ${left}, ${right} in Z
                merge ZZ ${left}, ${right} for ${d} rounds
                measure ${left}, ${right} in Z
              }"""),
          new Template(
              "ScheduleDeclaration",
              "a standard schedule",
              """
              schedule ${Plain} {
                gates ${CX}
                round { X: SE NE SW NW  Z: SE SW NE NW }
              }"""),
          new Template(
              "ScheduleDeclaration",
              "a wiggling schedule",
              """
              schedule ${Wiggle} {
                gates ${CZ}
                round { X: SE NE SW NW  Z: SE SW NE NW  step SE }
                round reversed
              }"""),
          new Template(
              "ScheduleDeclaration",
              "a schedule for three couplers to a qubit",
              """
              schedule ${Hex} {
                gates ${CZ}
                hexagonal wiggling
              }"""),
          new Template(
              "NoiseDeclaration",
              "circuit noise with heralded leakage",
              """
              noise ${Leaky} {
                after clifford2 { depolarize2 ${p}  leak ${p}  relax ${p} }
                after reset { flip 2*${p} }
                measure { error 5*${p}  herald misses 5*${p} }
                idle { depolarize1 ${p}/10 }
              }"""),
          new Template(
              "AdaptivityDeclaration",
              "pregrow a herald's likely edges",
              """
              adaptivity ${Careful} {
                on herald { pregrow edges where probability > 0.05 }
              }"""),
          new Template(
              "DecoderDeclaration",
              "a variant of a built-in decoder",
              """
              decoder ${Hardware} extends ${pregrow} {
                vertices per pe ${2}
              }"""),
          new Template(
              "ExperimentDeclaration",
              "a memory experiment",
              """
              experiment ${Memory} {
                memory ${Z} on ${Square} for ${d} rounds
                schedule ${Wiggle}
                noise ${Leaky}
                decoders plain, pregrow
              }"""),
          new Template("Round", "a gate order", "round { X: SE NE SW NW  Z: SE SW NE NW }"),
          new Template("AroundGate", "noise after a gate", "after ${CZ} { depolarize2 ${p} }"),
          new Template(
              "Readout",
              "readout errors and heralds",
              "measure { error ${p}  herald misses ${p} }"),
          new Template("Idle", "noise on waiting qubits", "idle { depolarize1 ${p} }"),
          new Template("Leaked", "lost atoms", "leaked during ${CZ} { skip }"),
          new Template("Reaction", "a reaction to heralds", "on herald { ${pregrow} edges }"),
          new Template(
              "ProtocolKind",
              "keep a logical qubit",
              "memory ${Z} on rotated(${d}, ${d}) for ${d} rounds"),
          new Template(
              "DeadClause", "qubits that die at random", "dead qubits rate 0.01 seed ${1}"),
          new Template("Sweep", "several values of a parameter", "sweep ${d} in ${5}, ${7}, ${9}"),
          new Template(
              "Generation",
              "all outputs",
              "generate java \"com.${example}.qec\", systemverilog, tables"));

  static List<Template> startingWith(String rule, String keyword) {
    return ALL.stream()
        .filter(template -> template.rule.equals(rule) && template.text.startsWith(keyword + " "))
        .toList();
  }
}
