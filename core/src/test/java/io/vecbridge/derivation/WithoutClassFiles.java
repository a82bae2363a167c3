package io.vecbridge.derivation;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.net.URL;

/** Defines the classes of this package anew, and offers no files for them, as on Android. */
final class WithoutClassFiles extends ClassLoader {
  WithoutClassFiles() {
    super(WithoutClassFiles.class.getClassLoader());
  }

  /** Calls a class's first constructor without parameters, or with one null. */
  Object make(Class<?> type) throws ReflectiveOperationException {
    for (Constructor<?> constructor : loadClass(type.getName()).getDeclaredConstructors()) {
      if (constructor.getParameterCount() == 0 || type.getDeclaredConstructors().length == 1) {
        constructor.setAccessible(true);
        return constructor.newInstance(new Object[constructor.getParameterCount()]);
      }
    }
    throw new NoSuchMethodException(type.getName());
  }

  @Override
  public URL getResource(String name) {
    return null;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith(getClass().getPackageName()) || findLoadedClass(name) != null) {
      return super.loadClass(name, resolve);
    }
    try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
