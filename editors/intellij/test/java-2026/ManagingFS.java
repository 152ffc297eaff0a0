package com.intellij.openapi.vfs.newvfs;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.swing.SwingUtilities;

/** Stands in for the file system of platform 2026.2, at its worst: a saved file reaches the disk only when flushed. */
public final class ManagingFS {
  public static final Queue<Runnable> pendingWrites = new ConcurrentLinkedQueue<>();

  public static ManagingFS getInstance() {
    return new ManagingFS();
  }

  public void flushPendingUpdates() {
    if (SwingUtilities.isEventDispatchThread()) throw new IllegalStateException("Flushed on the UI thread");
    for (Runnable write = pendingWrites.poll(); write != null; write = pendingWrites.poll()) write.run();
  }
}
