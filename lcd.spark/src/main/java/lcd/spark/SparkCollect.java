package lcd.spark;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import lcd.runtime.InputException;
import lcd.sim.sweep.CsvSweep;
import lcd.sim.sweep.Job;
import lcd.sim.sweep.Progress;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** What {@code spark-submit} starts: {@code lcd collect}, with its chunks run on the cluster. */
public final class SparkCollect {
  private static final String USAGE =
      """
      Usage: spark-submit [SPARK OPTIONS] lcd-spark.jar JOB [--save_resume_filepath F]
      JOB comes from: lcd collect FILE --max_shots N --save_job JOB""";

  private SparkCollect() {}

  /** Prints sinter's CSV, and exits as {@code lcd} does. */
  public static void main(String[] arguments) {
    boolean resumes =
        arguments.length == 3 && arguments[1].replace('-', '_').equals("__save_resume_filepath");
    if (arguments.length != 1 && !resumes) {
      System.err.println(USAGE);
      System.exit(2);
    }
    try {
      Job job = Job.load(Path.of(arguments[0]));
      collect(job, resumes ? Optional.of(Path.of(arguments[2])) : Optional.empty());
    } catch (InputException | UncheckedIOException e) {
      System.err.println("lcd: error: " + e.getMessage());
      System.exit(1);
    }
  }

  private static void collect(Job job, Optional<Path> resumeFile) {
    SparkConf settings = new SparkConf().setIfMissing("spark.log.level", "WARN");
    try (JavaSparkContext spark = new JavaSparkContext(settings)) {
      new CsvSweep(
              job,
              new SparkWorkers(spark),
              Progress.always(System.err::println),
              System.err::println)
          .run(resumeFile, new FileOutputStream(FileDescriptor.out));
    }
  }
}
