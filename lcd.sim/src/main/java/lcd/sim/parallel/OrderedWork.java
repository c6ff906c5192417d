package lcd.sim.parallel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Works on items in parallel and hands the results over in the items' order. Only a few items are
 * in hand at a time, so memory does not grow with their number.
 */
public final class OrderedWork {
  /** Enough that no thread idles behind one slow item. */
  private static final int ITEMS_PER_THREAD = 3;

  private OrderedWork() {}

  /**
   * Maps each item, until they run out or {@code sink} returns false. The items and the sink are
   * used on the calling thread only. A worker is never used by two threads at once, so it may hold
   * a decoder. A failure is thrown in its turn, after the results before it.
   */
  public static <T, R> void run(
      int threads, Iterator<T> items, Supplier<Function<T, R>> newWorker, Predicate<R> sink) {
    if (threads == 1) {
      Function<T, R> worker = newWorker.get();
      boolean wanted = true;
      while (wanted && items.hasNext()) {
        wanted = sink.test(worker.apply(items.next()));
      }
      return;
    }
    // A worker stays on the thread that made it, so no two threads write to one cache line.
    ThreadLocal<Function<T, R>> worker = ThreadLocal.withInitial(newWorker);
    ExecutorService pool = Executors.newFixedThreadPool(threads, OrderedWork::daemon);
    try {
      Deque<Future<R>> pending = new ArrayDeque<>();
      do {
        while (pending.size() < threads * ITEMS_PER_THREAD && items.hasNext()) {
          T item = items.next();
          pending.add(pool.submit(() -> worker.get().apply(item)));
        }
      } while (!pending.isEmpty() && sink.test(resultOf(pending.remove())));
    } finally {
      pool.shutdownNow();
    }
  }

  private static <R> R resultOf(Future<R> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "lcd-worker");
    thread.setDaemon(true);
    return thread;
  }
}
