package entities;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.LogManager;
import org.hibernate.bytecode.enhance.spi.DefaultEnhancementContext;
import org.hibernate.bytecode.enhance.spi.Enhancer;
import org.hibernate.bytecode.enhance.spi.UnloadedField;
import org.hibernate.bytecode.internal.BytecodeProviderInitiator;

/**
 * Runs {@link Main} on entities that Hibernate has enhanced: as in a build, and as at load time,
 * when their files are still the plain ones.
 */
public final class Enhanced {
  private Enhanced() {}

  /** Takes the folder of the classes, and an empty one. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    LogManager.getLogManager().reset();
    Path enhanced = Files.createDirectories(Path.of(args[1], "entities"));
    Enhancer enhancer =
        BytecodeProviderInitiator.buildDefaultBytecodeProvider()
            .getEnhancer(
                new DefaultEnhancementContext() {
                  // The entities keep both sides in step themselves.
                  @Override
                  public boolean doBiDirectionalAssociationManagement(UnloadedField field) {
                    return false;
                  }
                });
    for (String name : List.of("Store", "Shelf", "Beacon")) {
      byte[] plain = Files.readAllBytes(Path.of(args[0], "entities", name + ".class"));
      Files.write(enhanced.resolve(name + ".class"), enhancer.enhance("entities." + name, plain));
    }
    URL[] folders = {Path.of(args[1]).toUri().toURL(), Path.of(args[0]).toUri().toURL()};
    for (boolean inBuild : new boolean[] {true, false}) {
      try (URLClassLoader loader = new ChildFirst(folders, inBuild)) {
        Thread.currentThread().setContextClassLoader(loader);
        loader.loadClass("entities.Store").getMethod("$$_hibernate_getEntityInstance");
        loader
            .loadClass("entities.Main")
            .getMethod("main", String[].class)
            .invoke(null, (Object) args);
      }
    }
  }

  private static final class ChildFirst extends URLClassLoader {
    private final boolean offersItsFiles;

    ChildFirst(URL[] folders, boolean offersItsFiles) {
      super(folders);
      this.offersItsFiles = offersItsFiles;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      return name.startsWith("entities.") && findLoadedClass(name) == null
          ? findClass(name)
          : super.loadClass(name, resolve);
    }

    @Override
    public URL findResource(String name) {
      return offersItsFiles ? super.findResource(name) : getParent().getResource(name);
    }
  }
}
