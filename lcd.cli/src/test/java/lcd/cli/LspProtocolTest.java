package lcd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import lcd.dsl.ide.server.LcdLanguageServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of LSP 3.17, in raw messages. Their JSON is written with single quotes. */
@Timeout(120)
class LspProtocolTest {
  private static final String FILE = "'textDocument':{'uri':'untitled:a'}";
  private static final String TYPO = "param side = 3 param b = sidee";
  private static final String FIX =
      "{"
          + FILE
          + ",'range':{'start':{'line':0,'character':26},'end':{'line':0,'character':26}},'context':{'diagnostics':[]%s}}";

  @TempDir Path scratch;
  private OutputStream toServer;
  private InputStream fromServer;
  private CompletableFuture<Integer> status;
  private int id;

  @BeforeEach
  void start() throws IOException {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    toServer = Channels.newOutputStream(up.sink());
    fromServer = Channels.newInputStream(down.source());
    status =
        CompletableFuture.supplyAsync(
            () ->
                LcdLanguageServer.serve(
                    Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink())),
            task -> new Thread(task).start());
  }

  @AfterEach
  void stop() throws IOException {
    toServer.close();
    status.join();
    fromServer.close();
  }

  @Test
  void servesOnlyBetweenInitializeAndShutdown() throws IOException {
    open("untitled:a", "param early = 1");
    assertThat(errorOf("workspace/symbol", "{'query':''}")).isEqualTo(-32002);
    initialize("{}");
    assertThat(resultOf("workspace/symbol", "{'query':''}").getAsJsonArray()).isEmpty();
    assertThat(errorOf("initialize", "{'processId':null,'capabilities':{}}")).isEqualTo(-32600);
    assertThat(errorOf("textDocument/foldingRange", "{" + FILE + "}")).isEqualTo(-32601);
    resultOf("shutdown", "null");
    assertThat(errorOf("workspace/symbol", "{'query':''}")).isEqualTo(-32600);
    send("{'method':'exit'}");
    assertThat(status.join()).isZero();
  }

  @Test
  void anExitWithoutShutdownIsAFailure() throws IOException {
    send("{'method':'exit'}");
    assertThat(status.join()).isOne();
  }

  @Test
  void aPlainClientGetsPlainTextAndFlatSymbols() throws IOException {
    JsonObject offered = initialize("{}");
    open("untitled:a", "param side = 2 * 3 noise N(p) { }");

    JsonElement hover =
        resultOf("textDocument/hover", "{" + FILE + ",'position':{'line':0,'character':7}}");
    JsonArray symbols = resultOf("textDocument/documentSymbol", "{" + FILE + "}").getAsJsonArray();

    assertThat(offered.get("renameProvider").getAsBoolean()).isTrue();
    assertThat(hover.toString()).contains("plaintext", "side").doesNotContain("```");
    assertThat(symbols.asList().stream().map(JsonElement::getAsJsonObject))
        .hasSizeGreaterThan(1)
        .allMatch(symbol -> symbol.has("location") && symbol.get("kind").getAsInt() <= 18);
  }

  @ParameterizedTest
  @CsvSource({"quickfix, true", "refactor, false", "quickfix.other, false"})
  void offersOnlyTheKindsOfActionThatAreAskedFor(String kind, boolean offered) throws IOException {
    initialize("{}");
    open("untitled:a", TYPO);

    JsonElement actions =
        resultOf("textDocument/codeAction", FIX.formatted(",'only':['" + kind + "']"));

    assertThat(actions.getAsJsonArray().isEmpty()).isNotEqualTo(offered);
  }

  @Test
  void aClientWithoutCodeActionsGetsCommands() throws IOException {
    initialize("{'workspace':{'applyEdit':true}}");
    open("untitled:a", TYPO);

    JsonElement command =
        resultOf("textDocument/codeAction", FIX.formatted("")).getAsJsonArray().get(0);
    JsonObject call = command.getAsJsonObject();
    call.remove("title");
    send("{'id':99,'method':'workspace/executeCommand','params':" + call + "}");

    JsonObject request = await(message -> message.has("id") && message.has("method"));
    assertThat(request.toString()).contains("workspace/applyEdit", "\"newText\":\"side\"");
  }

  @ParameterizedTest
  @CsvSource({
    "file://, link, link",
    "file://, link, real [1]",
    "file://, real [1], link",
    "file://localhost, real [1], real [1]",
    "file:, real [1], real [1]"
  })
  void renamesInClosedFilesHoweverTheRootIsSpelled(String scheme, String root, String opened)
      throws IOException {
    Path real = Files.createDirectory(scratch.resolve("real [1]"));
    Files.createSymbolicLink(scratch.resolve("link"), real);
    Files.writeString(real.resolve("side.lcd"), "param side = 3");
    Files.writeString(real.resolve("closed.lcd"), "import \"side.lcd\" param c = side");
    String uri = scheme + scratch.resolve(opened).resolve("side.lcd");
    resultOf(
        "initialize",
        "{'processId':null,'capabilities':{},'rootUri':'" + scheme + scratch.resolve(root) + "'}");
    open(uri, "param side = 3");

    JsonElement edit =
        resultOf(
            "textDocument/rename",
            "{'textDocument':{'uri':'"
                + uri
                + "'},'position':{'line':0,'character':7},'newName':'w'}");

    assertThat(edit.getAsJsonObject().getAsJsonObject("changes").keySet())
        .containsExactlyInAnyOrder(
            uri, scratch.resolve(opened).resolve("closed.lcd").toUri().toString());
  }

  private JsonObject initialize(String capabilities) throws IOException {
    return resultOf("initialize", "{'processId':null,'capabilities':" + capabilities + "}")
        .getAsJsonObject()
        .getAsJsonObject("capabilities");
  }

  private void open(String uri, String text) throws IOException {
    send(
        "{'method':'textDocument/didOpen','params':{'textDocument':{'uri':'%s','languageId':'lcd','version':1,'text':'%s'}}}"
            .formatted(uri, text));
  }

  private JsonElement resultOf(String method, String params) throws IOException {
    JsonObject response = request(method, params);
    assertThat(response.get("error")).isNull();
    return response.get("result");
  }

  private int errorOf(String method, String params) throws IOException {
    return request(method, params).getAsJsonObject("error").get("code").getAsInt();
  }

  private JsonObject request(String method, String params) throws IOException {
    send("{'id':" + ++id + ",'method':'" + method + "','params':" + params + "}");
    return await(message -> !message.has("method") && message.get("id").getAsInt() == id);
  }

  private void send(String json) throws IOException {
    byte[] body = ("{'jsonrpc':'2.0'," + json.substring(1)).replace('\'', '"').getBytes(UTF_8);
    toServer.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    toServer.write(body);
  }

  private JsonObject await(Predicate<JsonObject> wanted) throws IOException {
    while (true) {
      StringBuilder head = new StringBuilder();
      while (head.indexOf("\r\n\r\n") < 0) {
        head.append((char) fromServer.readNBytes(1)[0]);
      }
      byte[] body = fromServer.readNBytes(Integer.parseInt(head.toString().replaceAll("\\D", "")));
      JsonObject message = JsonParser.parseString(new String(body, UTF_8)).getAsJsonObject();
      if (wanted.test(message)) {
        return message;
      }
    }
  }
}
