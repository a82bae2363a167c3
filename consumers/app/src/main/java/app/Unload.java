package app;

import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/**
 * Runs the job in a child class loader over the jars given as arguments, and checks that the loader
 * is collected. The library may be among those jars, or on this program's own class path.
 */
public final class Unload {
  private Unload() {}

  public static void main(String[] jars) throws Exception {
    WeakReference<ClassLoader> loader = runInChild(jars);
    for (int attempt = 0; attempt < 20 && !loader.refersTo(null); attempt++) {
      System.gc();
      Thread.sleep(50);
    }
    if (!loader.refersTo(null)) {
      throw new AssertionError("The child class loader is still reachable");
    }
  }

  private static WeakReference<ClassLoader> runInChild(String[] jars) throws Exception {
    URL[] urls = new URL[jars.length];
    for (int i = 0; i < jars.length; i++) {
      urls[i] = Path.of(jars[i]).toUri().toURL();
    }
    try (URLClassLoader child = new URLClassLoader(urls)) {
      Class<?> job = child.loadClass("app.Job");
      if (job.getClassLoader() != child) {
        throw new AssertionError("The job must not be on the class path");
      }
      job.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
      return new WeakReference<>(child);
    }
  }
}
