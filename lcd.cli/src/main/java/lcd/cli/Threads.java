package lcd.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** {@code --threads}: how many workers there are. No result depends on it. */
final class Threads {
  private static final int MOST = 4096;

  @Option(
      names = {"--threads", "--processes"},
      paramLabel = "N",
      converter = Count.class,
      description = "Use at most so many workers. Default: auto, one for each core.")
  int count = Runtime.getRuntime().availableProcessors();

  static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return text.equals("auto")
          ? Runtime.getRuntime().availableProcessors()
          : (int) Numbers.whole(text, 1, MOST);
    }
  }
}
