package lcd.dsl.generator;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.xtext.generator.JavaIoFileSystemAccess;

/** The disk as Maven's builder hands it to the generator, with a way to write files whole. */
public final class WholeFileAccess extends JavaIoFileSystemAccess {
  /** An incremental build learns of its outputs through these, which Xtext keeps private. */
  private final List<IFileCallback> listeners = new ArrayList<>();

  @Override
  public Runnable withCallBack(IFileCallback listener) {
    Runnable reset = super.withCallBack(listener);
    listeners.add(listener);
    return () -> {
      listeners.remove(listener);
      reset.run();
    };
  }

  /** Generates all of the files, or none. */
  void generateAll(Map<String, byte[]> files) {
    File folder = getFile("", DEFAULT_OUTPUT);
    Map<String, byte[]> wanted = new TreeMap<>(files);
    if (!getOutputConfig(DEFAULT_OUTPUT).isOverrideExistingResources()) {
      wanted.keySet().removeIf(path -> new File(folder, path).exists());
    }
    OutputFiles.update(folder.toPath(), wanted);
    for (IFileCallback listener : listeners) {
      wanted.keySet().forEach(path -> listener.fileAdded(new File(folder, path)));
    }
  }
}
