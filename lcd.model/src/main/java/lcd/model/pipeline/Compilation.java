package lcd.model.pipeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcd.model.circuit.Circuit;
import lcd.model.circuit.CircuitIndex;
import lcd.model.errors.Decomposition;
import lcd.model.errors.ErrorAnalysis;
import lcd.model.errors.ErrorModel;
import lcd.model.errors.LeakWindow;
import lcd.model.errors.Warning;
import lcd.model.graph.Distance;
import lcd.model.graph.ErrorGraph;
import lcd.model.graph.GraphCompiler;
import lcd.model.graph.HeraldMap;
import lcd.model.table.DecoderSpec;
import lcd.model.table.Folding;
import lcd.model.table.TableCompiler;
import lcd.runtime.DecoderTable;
import lcd.runtime.InputException;

/**
 * The stages from a circuit or an error model on, each run once, when it is first asked for. A
 * stage throws {@link lcd.runtime.InputException} on bad input, and {@link
 * java.util.concurrent.CancellationException} if its thread is interrupted. Threads may share it.
 */
public final class Compilation {
  private static final long MAX_STREAMED_DETECTORS = 2_000_000_000;

  private final Optional<Circuit> circuit;
  private final Optional<ErrorModel> givenModel;
  private final List<Warning> warnings = new ArrayList<>();
  private final Map<DecoderSpec, DecoderTable> tables = new HashMap<>();
  private CircuitIndex index;
  private ErrorModel model;
  private List<LeakWindow> leakage = List.of();
  private ErrorGraph graph;
  private Compilation representative;
  private Folding.Gap gap;

  private Compilation(Optional<Circuit> circuit, Optional<ErrorModel> givenModel) {
    this.circuit = circuit;
    this.givenModel = givenModel;
  }

  public static Compilation of(Circuit circuit) {
    return new Compilation(Optional.of(circuit), Optional.empty());
  }

  public static Compilation of(ErrorModel model) {
    return new Compilation(Optional.empty(), Optional.of(model));
  }

  /** Returns the circuit, unless compiling began at an error model. */
  public Optional<Circuit> circuit() {
    return circuit;
  }

  /** Returns the circuit's rounds, coordinates and herald qubits. */
  public synchronized Optional<CircuitIndex> index() {
    if (index == null && circuit.isPresent()) {
      index = new CircuitIndex(circuit.get());
    }
    return Optional.ofNullable(index);
  }

  /** Returns the Pauli noise and erasures, decomposed as far as they can be. */
  public synchronized ErrorModel errorModel() {
    if (model == null && givenModel.isPresent()) {
      model = Decomposition.ofFile(givenModel.get(), warnings::add);
    } else if (model == null) {
      ErrorAnalysis analysis = ErrorAnalysis.of(index().orElseThrow(), warnings::add);
      model = analysis.model();
      leakage = analysis.leakage();
    }
    return model;
  }

  public synchronized ErrorGraph graph() {
    if (graph == null) {
      ErrorModel errors = errorModel();
      graph = GraphCompiler.compile(errors, leakage, warnings::add);
      leakage = List.of();
    }
    return graph;
  }

  public HeraldMap heraldMap() {
    return graph().heraldMap();
  }

  /** Returns the graphlike distance, or nothing if no errors flip an observable unseen. */
  public Optional<Distance> distance() {
    return Distance.of(graph());
  }

  public synchronized DecoderTable table(DecoderSpec spec) {
    if (!tables.containsKey(spec)) {
      tables.put(spec, spec.window().isPresent() ? streamingTable(spec) : blockTable(spec));
    }
    return tables.get(spec);
  }

  /**
   * Returns a compilation with the same kinds of round: this one, or a shorter one if this repeats
   * many times. Checks that need not see every round can run on it at any length. It holds a
   * warning if the turns that it leaves out could not be shown to be like the others.
   */
  public synchronized Compilation representative() {
    if (representative == null) {
      Optional<Shortening> shortening = circuit.flatMap(Shortening::of);
      representative = shortening.map(shorter -> of(shorter.circuit())).orElse(this);
      shortening.flatMap(Shortening::doubt).ifPresent(representative.warnings::add);
      gap = shortening.map(Shortening::gap).orElse(Folding.Gap.NONE);
    }
    return representative;
  }

  /** Returns the warnings of the stages run so far: on the whole, or else on the representative. */
  public synchronized List<Warning> warnings() {
    boolean onlyShortened = model == null && representative != null && !representative.equals(this);
    return onlyShortened ? representative.warnings() : List.copyOf(warnings);
  }

  private DecoderTable blockTable(DecoderSpec spec) {
    return TableCompiler.compile(spec, graph(), index());
  }

  private DecoderTable streamingTable(DecoderSpec spec) {
    Circuit whole =
        circuit.orElseThrow(
            () ->
                new InputException(
                    errorModel().source(), "a sliding window needs a circuit, for its rounds"));
    if (whole.detectorCount() > MAX_STREAMED_DETECTORS) {
      throw new InputException(
          whole.source(),
          "the circuit has "
              + whole.detectorCount()
              + " detectors; the limit for a shot is "
              + MAX_STREAMED_DETECTORS
              + ". Compile fewer rounds: the table serves a stream of any length");
    }
    Compilation shorter = representative();
    return shorter.folded(spec, gap).or(() -> folded(spec, Folding.Gap.NONE)).orElseThrow();
  }

  private Optional<DecoderTable> folded(DecoderSpec spec, Folding.Gap missing) {
    return new Folding(blockTable(spec), index().orElseThrow())
        .table(spec.window().orElseThrow(), missing);
  }
}
