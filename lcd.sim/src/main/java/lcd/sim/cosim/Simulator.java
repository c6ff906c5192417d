package lcd.sim.cosim;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import lcd.codegen.hardware.image.Command;
import lcd.codegen.hardware.image.Constant;
import lcd.codegen.hardware.image.Register;
import lcd.codegen.hardware.image.ResultStatus;
import lcd.codegen.hardware.image.TableState;
import lcd.runtime.internal.io.FileFailure;

/** A driver for the simulated decoder. It talks to {@code harness.cpp} through pipes. */
final class Simulator implements AutoCloseable {
  private static final int HEX = 16;
  private static final int POLL_CYCLES = 64;

  private final Process process;
  private final Writer commands;
  private final BufferedReader replies;

  /** Starts a simulator, and waits until the decoder is out of reset. */
  Simulator(Path executable) {
    try {
      process = new ProcessBuilder(executable.toString()).redirectErrorStream(true).start();
    } catch (IOException failure) {
      throw FileFailure.reading(executable.toString(), failure);
    }
    commands = process.outputWriter(US_ASCII);
    replies = process.inputReader(US_ASCII);
    awaitTable();
  }

  /** Holds every handshake on every bus back with this chance from now on. */
  void stall(double chance, long seed) {
    exchange(List.of("stall " + hex((int) (chance * 256)) + " " + Long.toHexString(seed)));
  }

  /** Writes a register, and returns whether the decoder took it. */
  boolean write(Register register, int value) {
    return exchange(List.of(writing(register, value))).contains("written 0");
  }

  void command(Command command) {
    if (!write(Register.COMMAND, command.value())) {
      throw new IllegalStateException("the decoder refused " + command);
    }
  }

  long read(Register register) {
    String okay = "read 0 ";
    return exchange(List.of("read " + hex(register.value()))).stream()
        .filter(line -> line.startsWith(okay))
        .mapToLong(line -> Long.parseLong(line.substring(okay.length()), HEX))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("the decoder refused to read " + register));
  }

  /** Loads any words as a table, and returns the decoder's verdict. */
  TableState load(int[] words) {
    command(Command.BEGIN_TABLE);
    exchange(Arrays.stream(words).mapToObj(word -> writing(Register.TABLE_DATA, word)).toList());
    command(Command.COMMIT_TABLE);
    return awaitTable();
  }

  /** Sends packets back to back, and returns all the answers that were still to come. */
  List<Answer> send(List<Packet> packets) {
    List<String> lines = new ArrayList<>(packets.stream().map(Packet::command).toList());
    lines.add("drain");
    List<Answer> answers = new ArrayList<>();
    List<String> probes = new ArrayList<>();
    for (String line : exchange(lines)) {
      if (line.startsWith("result ")) {
        answers.add(answer(line, List.copyOf(probes)));
        probes.clear();
      } else {
        probes.add(line);
      }
    }
    return answers;
  }

  /** Starts to send a packet, and returns whether it is still unanswered after so many cycles. */
  boolean begin(Packet packet, int cycles) {
    return exchange(List.of(packet.command(), "run " + hex(cycles))).stream()
        .noneMatch(line -> line.startsWith("result "));
  }

  /** Resets the decoder for one cycle, and returns its verdict on what the table RAM holds. */
  TableState reset() {
    exchange(List.of("reset"));
    return awaitTable();
  }

  @Override
  public void close() {
    process.destroy();
  }

  private TableState awaitTable() {
    TableState state;
    do {
      exchange(List.of("run " + hex(POLL_CYCLES)));
      state = named(TableState.values(), read(Register.STATUS) & 0xff);
    } while (state == TableState.CHECKING);
    return state;
  }

  /** Another thread writes, because the harness stops reading while its own pipe is full. */
  private List<String> exchange(List<String> lines) {
    CompletableFuture<Boolean> written = CompletableFuture.supplyAsync(() -> tell(lines));
    List<String> heard = new ArrayList<>();
    try {
      for (String line = replies.readLine(); line != null; line = replies.readLine()) {
        if (line.equals("done") && written.join()) {
          return heard;
        }
        heard.add(line);
      }
    } catch (IOException lost) {
      heard.add(lost.toString());
    }
    throw new IllegalStateException(
        "the simulator stopped" + (heard.isEmpty() ? "" : ": " + heard.get(heard.size() - 1)));
  }

  private boolean tell(List<String> lines) {
    try {
      for (String line : lines) {
        commands.write(line + "\n");
      }
      commands.write("sync\n");
      commands.flush();
      return true;
    } catch (IOException stopped) {
      return false;
    }
  }

  private static Answer answer(String line, List<String> probes) {
    int[] words =
        Arrays.stream(line.split(" "))
            .skip(1)
            .mapToInt(word -> Integer.parseUnsignedInt(word, HEX))
            .toArray();
    ByteBuffer prediction = ByteBuffer.allocate((words.length - 2) * Integer.BYTES);
    prediction.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(words, 2, words.length - 2);
    return new Answer(
        words[0] != 0,
        named(ResultStatus.values(), words[1] & 0xff),
        words[1] >>> Byte.SIZE,
        BitSet.valueOf(prediction),
        probes);
  }

  private static <T extends Constant> T named(T[] constants, long value) {
    return Arrays.stream(constants)
        .filter(constant -> constant.value() == value)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("the decoder gave unknown code " + value));
  }

  private static String writing(Register register, int value) {
    return "write " + hex(register.value()) + " " + hex(value);
  }

  private static String hex(int value) {
    return Integer.toHexString(value);
  }
}
