package lcd.dsl.ide.server;

import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/**
 * Lets the client's messages through only between {@code initialize} and {@code shutdown}. Outside
 * them a request gets an error, and any notification but {@code exit} is dropped.
 */
final class Lifecycle {
  private enum Stage {
    NEW,
    SERVING,
    SHUT_DOWN
  }

  private volatile Stage stage = Stage.NEW;

  boolean isShutDown() {
    return stage == Stage.SHUT_DOWN;
  }

  /** Hands a message from the client on to the server, or answers it. */
  void receive(Message message, MessageConsumer server, MessageConsumer client) {
    if (message instanceof RequestMessage request) {
      Optional<ResponseError> refusal = admit(request.getMethod());
      if (refusal.isPresent()) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(refusal.get());
        client.consume(response);
        return;
      }
    } else if (message instanceof NotificationMessage notification
        && stage != Stage.SERVING
        && !notification.getMethod().equals("exit")) {
      return;
    }
    server.consume(message);
  }

  private Optional<ResponseError> admit(String method) {
    boolean initializes = method.equals("initialize");
    if (stage == Stage.SHUT_DOWN) {
      return error(ResponseErrorCode.InvalidRequest, "the server has been shut down");
    }
    if (stage == Stage.NEW && !initializes) {
      return error(ResponseErrorCode.ServerNotInitialized, "send initialize first");
    }
    if (stage == Stage.SERVING && initializes) {
      return error(ResponseErrorCode.InvalidRequest, "initialize may be sent only once");
    }
    stage = method.equals("shutdown") ? Stage.SHUT_DOWN : Stage.SERVING;
    return Optional.empty();
  }

  private static Optional<ResponseError> error(ResponseErrorCode code, String message) {
    return Optional.of(new ResponseError(code, message, null));
  }
}
