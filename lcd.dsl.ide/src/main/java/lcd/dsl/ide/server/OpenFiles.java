package lcd.dsl.ide.server;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lcd.dsl.ide.document.Document;
import lcd.dsl.ide.document.Workspace;

/**
 * The client's buffers at one moment. A request keeps the value that it started with, so it needs
 * no lock and later edits cannot shift its positions.
 */
record OpenFiles(Map<Path, Buffer> buffers) {
  static final OpenFiles NONE = new OpenFiles(Map.of());

  /** One open file, under the URI that the client calls it by. */
  record Buffer(String uri, int version, String text) {}

  OpenFiles with(Buffer buffer) {
    Map<Path, Buffer> changed = new HashMap<>(buffers);
    changed.put(path(buffer.uri()), buffer);
    return new OpenFiles(Map.copyOf(changed));
  }

  OpenFiles without(String uri) {
    Map<Path, Buffer> changed = new HashMap<>(buffers);
    changed.remove(path(uri));
    return new OpenFiles(Map.copyOf(changed));
  }

  Collection<Path> paths() {
    return buffers.keySet();
  }

  Workspace workspace() {
    return new Workspace(file -> Optional.ofNullable(buffers.get(file)).map(Buffer::text));
  }

  Document document(String uri) {
    return workspace().read(path(uri));
  }

  Lines lines(Path file) {
    return new Lines(workspace().text(file));
  }

  String uri(Path file) {
    Buffer buffer = buffers.get(file);
    return buffer == null ? file.toUri().toString() : buffer.uri();
  }

  /** A buffer that was never saved is treated as a file of the working folder. */
  static Path path(String uri) {
    if (!uri.startsWith("file:")) {
      return Path.of(URLEncoder.encode(uri, StandardCharsets.UTF_8).replace("*", "%2A") + ".lcd")
          .toAbsolutePath();
    }
    try {
      // Some clients leave spaces and accents as they are, which Path.of refuses.
      return Path.of(new URI(new URI(uri.replace(" ", "%20")).toASCIIString())).normalize();
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException("not a URI: " + uri, e);
    }
  }
}
