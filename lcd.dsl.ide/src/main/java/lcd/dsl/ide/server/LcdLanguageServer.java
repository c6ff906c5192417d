package lcd.dsl.ide.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/**
 * The language server, on LSP4J. Xtext's own server is not used because it makes every request wait
 * for validation, which here compiles circuits and can take seconds.
 */
public final class LcdLanguageServer implements LanguageServer {
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile LanguageClient client;
  private final Session session = new Session(() -> client);
  private final DocumentRequests documents = new DocumentRequests(session);
  private final WorkspaceRequests workspace = new WorkspaceRequests(session);
  private volatile boolean watchesFiles;
  private volatile boolean shutDown;

  private LcdLanguageServer() {}

  /**
   * Serves one client until it sends {@code exit} or closes the stream.
   *
   * @return the exit status that the protocol asks for: 0 after a {@code shutdown}, else 1
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The end is awaited through `ended`.
  public static int serve(InputStream in, OutputStream out) {
    LcdLanguageServer server = new LcdLanguageServer();
    ExecutorService threads = Executors.newCachedThreadPool();
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, threads, consumer -> consumer);
    server.client = launcher.getRemoteProxy();
    threads.submit(
        () -> {
          try {
            return launcher.startListening().get();
          } finally {
            server.exit();
          }
        });
    server.ended.join();
    server.session.stop();
    threads.shutdownNow();
    return server.shutDown ? 0 : 1;
  }

  @Override
  @SuppressWarnings("deprecation") // Older clients send only rootUri.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    if (params.getWorkspaceFolders() != null) {
      params.getWorkspaceFolders().forEach(folder -> session.addFolder(folder.getUri()));
    } else if (params.getRootUri() != null) {
      session.addFolder(params.getRootUri());
    }
    Optional<ClientCapabilities> offered = Optional.ofNullable(params.getCapabilities());
    if (offered
        .map(ClientCapabilities::getTextDocument)
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem)
        .map(CompletionItemCapabilities::getSnippetSupport)
        .orElse(false)) {
      documents.useSnippets();
    }
    watchesFiles =
        offered
            .map(ClientCapabilities::getWorkspace)
            .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
            .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
            .orElse(false);
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("lcd")));
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // If the client declines, saving still rechecks.
  public void initialized(InitializedParams params) {
    if (watchesFiles) {
      var watchers =
          new DidChangeWatchedFilesRegistrationOptions(
              List.of(new FileSystemWatcher(Either.forLeft("**/*.{lcd,stim}"))));
      client.registerCapability(
          new RegistrationParams(
              List.of(new Registration("lcd", "workspace/didChangeWatchedFiles", watchers))));
    }
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace to switch on.
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(null);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return workspace;
  }

  private static ServerCapabilities capabilities() {
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(TextDocumentSyncKind.Full);
    offered.setCompletionProvider(new CompletionOptions());
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setRenameProvider(new RenameOptions(true));
    offered.setDocumentSymbolProvider(true);
    offered.setWorkspaceSymbolProvider(true);
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Messages.legend(), true));
    offered.setDocumentFormattingProvider(true);
    offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    offered.setWorkspace(new WorkspaceServerCapabilities(folders));
    return offered;
  }
}
