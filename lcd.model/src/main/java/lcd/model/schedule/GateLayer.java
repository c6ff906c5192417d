package lcd.model.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcd.model.ast.Basis;
import lcd.model.patch.Gf2;
import lcd.model.patch.Site;

/** Two-qubit gates that run at one time, so that no qubit has two. */
final class GateLayer {
  /** A CX gate. If it swaps, the two qubits change places after it. */
  record Cx(Site control, Site target, boolean swaps) {
    Cx(Site control, Site target) {
      this(control, target, false);
    }

    Site partnerOf(Site site) {
      return control.equals(site) ? target : control;
    }

    Cx inverse() {
      return swaps ? new Cx(target, control, true) : this;
    }
  }

  private final List<Cx> gates = new ArrayList<>();
  private final Map<Site, Cx> gateAt = new HashMap<>();

  List<Cx> gates() {
    return gates;
  }

  Optional<Cx> gateAt(Site site) {
    return Optional.ofNullable(gateAt.get(site));
  }

  /** Adds a gate, unless the layer has that very gate already. */
  void add(Cx gate) {
    if (gate.equals(gateAt.get(gate.control()))) {
      return;
    }
    if (gateAt.put(gate.control(), gate) != null || gateAt.put(gate.target(), gate) != null) {
      throw new IllegalStateException(gate + " clashes with another gate of its layer");
    }
    gates.add(gate);
  }

  GateLayer inverse() {
    GateLayer inverse = new GateLayer();
    gates.forEach(gate -> inverse.add(gate.inverse()));
    return inverse;
  }

  /** Turns an operator just after some layers into the same one just before them. */
  static void pullBack(List<GateLayer> layers, Basis basis, Set<Site> support) {
    for (int layer = layers.size() - 1; layer >= 0; layer--) {
      for (Site site : List.copyOf(support)) {
        Cx gate = layers.get(layer).gateAt.get(site);
        if (gate != null) {
          pullBack(gate, basis, site, support);
        }
      }
    }
  }

  /** A CX copies X from its control to its target, and Z the other way. */
  private static void pullBack(Cx gate, Basis basis, Site site, Set<Site> support) {
    Site unswapped = gate.swaps() ? gate.partnerOf(site) : site;
    Gf2.toggle(support, site);
    Gf2.toggle(support, unswapped);
    if (unswapped.equals(basis == Basis.X ? gate.control() : gate.target())) {
      Gf2.toggle(support, gate.partnerOf(unswapped));
    }
  }
}
