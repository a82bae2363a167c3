package io.vecbridge.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.Points;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** There is one table, so each of the {@link LinkageScenes} gets a vecbridge of its own. */
class LinkageTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "onlyFrequentUseLinks",
        "aHeldSpaceLinksItsClass",
        "anotherSpaceOfAHotClassKeepsItsMeaning",
        "threadsRace",
        "newClassesStopReplacingTheTable",
        "aChildLoaderIsNotKept"
      })
  void passesAndThenLetsVecbridgeBeUnloaded(String scene) throws Throwable {
    assertThat(LinkageScenes.isCollected(play(scene))).isTrue();
  }

  private static WeakReference<ClassLoader> play(String scene) throws Throwable {
    URL[] urls = {location(Points.class), location(LinkageTest.class)};
    try (URLClassLoader loader =
        new URLClassLoader(urls, LinkageTest.class.getClassLoader()) {
          @Override
          protected synchronized Class<?> loadClass(String name, boolean resolve)
              throws ClassNotFoundException {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null
                ? loaded
                : name.startsWith("io.vecbridge.")
                    ? findClass(name)
                    : super.loadClass(name, resolve);
          }
        }) {
      Method method = loader.loadClass(LinkageScenes.class.getName()).getDeclaredMethod(scene);
      method.setAccessible(true);
      method.invoke(null);
      return new WeakReference<>(loader);
    } catch (InvocationTargetException failed) {
      throw failed.getCause();
    }
  }

  private static URL location(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
