package lcd.dsl.ide.server;

import com.google.common.base.Throwables;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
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
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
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
  private final WorkspaceRequests workspace = new WorkspaceRequests(session, () -> client);
  private final Lifecycle lifecycle = new Lifecycle();

  /** Where messages to the client go. */
  private volatile MessageConsumer toClient;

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
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(threads)
            .wrapMessages(server::guarded)
            .setExceptionHandler(LcdLanguageServer::errorOf)
            .create();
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
    return server.lifecycle.isShutDown() ? 0 : 1;
  }

  /**
   * LSP4J offers both directions for wrapping. The endpoint is the one that reads from the client.
   */
  private MessageConsumer guarded(MessageConsumer direction) {
    if (direction instanceof RemoteEndpoint) {
      return message -> lifecycle.receive(message, direction, toClient);
    }
    toClient = direction;
    return direction;
  }

  /** LSP4J's default for a request that the server does not offer is to throw. */
  private static ResponseError errorOf(Throwable failure) {
    return Throwables.getRootCause(failure) instanceof UnsupportedOperationException unoffered
            && unoffered.getStackTrace()[0].getClassName().startsWith("org.eclipse.lsp4j.")
        ? new ResponseError(
            ResponseErrorCode.MethodNotFound, "this server does not offer that", null)
        : RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(failure);
  }

  @Override
  @SuppressWarnings("deprecation") // Older clients send only rootUri.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    if (params.getWorkspaceFolders() != null) {
      params.getWorkspaceFolders().forEach(folder -> session.addFolder(folder.getUri()));
    } else if (params.getRootUri() != null) {
      session.addFolder(params.getRootUri());
    }
    session.features = new ClientFeatures(Optional.ofNullable(params.getCapabilities()));
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("lcd")));
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // If the client declines, saving still rechecks.
  public void initialized(InitializedParams params) {
    if (session.features.watchesFiles()) {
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
    session.stopChecking();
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

  private ServerCapabilities capabilities() {
    ServerCapabilities offered = new ServerCapabilities();
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    offered.setTextDocumentSync(sync);
    offered.setCompletionProvider(new CompletionOptions());
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setRenameProvider(
        session.features.preparesRename()
            ? Either.forRight(new RenameOptions(true))
            : Either.<Boolean, RenameOptions>forLeft(true));
    offered.setDocumentSymbolProvider(true);
    offered.setWorkspaceSymbolProvider(true);
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Messages.legend(), true));
    offered.setDocumentFormattingProvider(true);
    if (session.features.needsFixesAsCommands()) {
      offered.setCodeActionProvider(true);
      offered.setExecuteCommandProvider(
          new ExecuteCommandOptions(List.of(WorkspaceRequests.APPLY_FIX)));
    } else {
      offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    }
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    offered.setWorkspace(new WorkspaceServerCapabilities(folders));
    return offered;
  }
}
