package lcd.dsl.ide.server;

import java.io.File;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcd.dsl.ide.document.Document;
import lcd.dsl.ide.document.Workspace;

/**
 * The client's buffers at one moment. A request keeps the value that it started with, so it needs
 * no lock and later edits cannot shift its positions.
 */
record OpenFiles(Map<Path, Buffer> buffers) {
  static final OpenFiles NONE = new OpenFiles(Map.of());

  private static final Pattern FILE_URI = Pattern.compile("(?i)file:(?://([^/]*))?(/.*)");
  private static final Pattern UNESCAPED = Pattern.compile("%(?!\\p{XDigit}{2})|[^%/:\\w.-]+");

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

  /**
   * A buffer that was never saved, or is not on this machine, is treated as a file of the working
   * folder.
   */
  static Path path(String uri) {
    Matcher file = FILE_URI.matcher(uri);
    if (file.matches()) {
      // Clients differ in what they leave unescaped, such as spaces, brackets and accents.
      String path =
          UNESCAPED
              .matcher(file.group(2))
              .replaceAll(
                  found ->
                      URLEncoder.encode(found.group(), StandardCharsets.UTF_8).replace("+", "%20"));
      String host =
          file.group(1) == null || file.group(1).equalsIgnoreCase("localhost") ? "" : file.group(1);
      // Only Windows has paths on other hosts.
      if (host.isEmpty() || File.separatorChar == '\\') {
        return Path.of(URI.create("file://" + host + path)).normalize();
      }
    }
    return Path.of(URLEncoder.encode(uri, StandardCharsets.UTF_8).replace("*", "%2A") + ".lcd")
        .toAbsolutePath();
  }
}
