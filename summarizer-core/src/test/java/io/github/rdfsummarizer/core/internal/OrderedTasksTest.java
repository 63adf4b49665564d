package io.github.rdfsummarizer.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderedTasksTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void deliversInOrderWithFewTasksAndThreadsUnderWay(int threads) {
    List<Integer> results = new ArrayList<>();
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    try (OrderedTasks<Integer> tasks = new OrderedTasks<>(threads, results::add)) {
      for (int i = 0; i < 200; i++) {
        int task = i;
        tasks.submit(
            () -> {
              used.add(Thread.currentThread());
              return task;
            });
        assertThat(task + 1 - results.size()).isLessThanOrEqualTo(4 * (threads - 1));
      }
      tasks.finish();
    }
    assertThat(results).isEqualTo(IntStream.range(0, 200).boxed().toList());
    used.remove(Thread.currentThread());
    assertThat(used).hasSizeLessThan(threads).noneMatch(Thread::isAlive);
  }

  @Test
  void runsTasksSideBySide() {
    CountDownLatch both = new CountDownLatch(2);
    List<Boolean> met = new ArrayList<>();
    try (OrderedTasks<Boolean> tasks = new OrderedTasks<>(2, met::add)) {
      for (int i = 0; i < 2; i++) {
        tasks.submit(
            () -> {
              both.countDown();
              return Uninterruptibles.awaitUninterruptibly(both, java.time.Duration.ofMinutes(1));
            });
      }
      tasks.finish();
    }
    assertThat(met).containsExactly(true, true);
  }

  @Test
  void anInterruptEndsTheWaitForAWorker() {
    try (OrderedTasks<Integer> tasks = new OrderedTasks<>(2, result -> {})) {
      occupyTheWorker(tasks);
      Thread.currentThread().interrupt();
      assertThatThrownBy(tasks::finish).isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aWorkerDoesNotKeepTheJvmAlive() {
    try (OrderedTasks<Integer> tasks = new OrderedTasks<>(2, result -> {})) {
      assertThat(occupyTheWorker(tasks).isDaemon()).isTrue();
    }
  }

  /** Returns the worker once it is in a first task, which lasts until the tasks are closed. */
  private static Thread occupyTheWorker(OrderedTasks<Integer> tasks) {
    CompletableFuture<Thread> worker = new CompletableFuture<>();
    tasks.submit(
        () -> {
          worker.complete(Thread.currentThread());
          while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
          }
          return 0;
        });
    tasks.submit(() -> 0);
    return worker.join();
  }

  @Test
  void passesOnFailuresAndInterrupts() {
    try (OrderedTasks<Integer> tasks = new OrderedTasks<>(1, result -> {})) {
      assertThatThrownBy(() -> tasks.submit(() -> Integer.valueOf("x")))
          .isInstanceOf(NumberFormatException.class);
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> tasks.submit(() -> 1)).isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
