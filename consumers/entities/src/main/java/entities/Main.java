package entities;

import io.vecbridge.Points;
import io.vecbridge.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.LogManager;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.boot.registry.BootstrapServiceRegistryBuilder;
import org.hibernate.cfg.Configuration;

/** Computes on managed entities and their proxies, and checks that the session sees no change. */
public final class Main {
  private static final double[] STEP = {10, 20};

  private Main() {}

  public static void main(String[] args) {
    LogManager.getLogManager().reset();
    try (SessionFactory database =
        new Configuration(
                new BootstrapServiceRegistryBuilder()
                    .applyClassLoader(Main.class.getClassLoader())
                    .build())
            .addAnnotatedClass(Store.class)
            .addAnnotatedClass(Shelf.class)
            .addAnnotatedClass(Beacon.class)
            .setProperty("hibernate.connection.url", "jdbc:h2:mem:entities")
            .setProperty("hibernate.hbm2ddl.auto", "create")
            .setProperty("hibernate.generate_statistics", "true")
            .buildSessionFactory()) {
      Store saved = new Store("bakery");
      saved.setShelves(new ArrayList<>(List.of(new Shelf(), new Shelf())));
      database.inTransaction(session -> session.persist(saved));
      Long shelf = saved.getShelves().get(0).getId();
      database.getStatistics().clear();

      database.inTransaction(session -> managed(session, saved.getId()));
      database.inTransaction(session -> proxies(session, shelf));
      expect(0L, database.getStatistics().getEntityUpdateCount());
      expect(0L, database.getStatistics().getEntityInsertCount());

      // Its shelves can no longer be loaded.
      Store detached = database.fromSession(session -> session.find(Store.class, saved.getId()));
      expect("bakery u4pru 0 0.0 0.0 false", detached.describe());
      Store moved = Points.add(detached, STEP);
      database.inTransaction(session -> session.merge(moved));
      database.inTransaction(
          session -> {
            Store merged = session.find(Store.class, saved.getId());
            expect("bakery u4pru 1 10.0 20.0 true", merged.describe());
            expect(2, merged.getShelves().size());
            Shelf proxy = session.getReference(Shelf.class, shelf);
            Points.add(proxy, STEP, proxy);
          });
      expect(20.0, database.fromSession(session -> session.find(Shelf.class, shelf).getY()));

      database.inTransaction(session -> session.persist(Points.copy(List.of(3, 4), new Beacon())));
      database.inTransaction(
          session -> expect(5.0, Points.length(session.getReference(Beacon.class, 0L))));
      database.inTransaction(session -> publicFields(session.getReference(Beacon.class, 0L)));
    }
    System.out.println("entities");
  }

  private static void managed(Session session, Long id) {
    Store store = session.find(Store.class, id);
    Store moved = Points.add(store, STEP);
    expect(false, Hibernate.isInitialized(store.getShelves()));
    expect("bakery u4pru 0 10.0 20.0 true", moved.describe());
    expect(id, moved.getId());
    expect(2, store.getShelves().size());
    expect(2, Points.negate(store).getShelves().size());
    store.getShelves().forEach(shelf -> expect(store, shelf.getStore()));
    expect(false, session.contains(moved));
  }

  private static void proxies(Session session, Long id) {
    Shelf shelf = session.getReference(Shelf.class, id);
    Shelf moved = Points.add(shelf, STEP);
    expect(List.of(Shelf.class, id, 10.0), List.of(moved.getClass(), moved.getId(), moved.getX()));
    Store store = moved.getStore();
    expect(false, Hibernate.isInitialized(store));
    expect(
        "bakery u4pru 0 10.0 20.0 true", Space.of(Store.class).add(store, moved(store)).describe());
    expect(Store.class, Points.negate(store).getClass());
  }

  private static void publicFields(Beacon proxy) {
    expect(5.0, Space.of(Beacon.class).length(proxy));
    expect(13.0, Points.add(proxy, STEP).x);
    Points.add(proxy, STEP, proxy);
    expect(24.0, ((Beacon) Hibernate.unproxy(proxy)).y);
  }

  private static Store moved(Store store) {
    return Points.add(store, STEP);
  }

  private static void expect(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError("Expected " + expected + " but got " + actual);
    }
  }
}
