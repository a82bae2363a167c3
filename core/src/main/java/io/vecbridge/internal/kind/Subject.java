package io.vecbridge.internal.kind;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Layout;
import io.vecbridge.internal.accessor.NumberTypes;
import io.vecbridge.internal.introspect.Axes;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.parts.Contents;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class that the rules look at.
 *
 * @param layout what was declared for it, if anything
 * @param named the members that were named with that
 * @param depth how deep it lies within the class that was asked about
 */
record Subject(Contents contents, @Nullable Layout layout, List<String> named, int depth) {
  Class<?> type() {
    return contents.type();
  }

  /** Whether its name, or that of a supertype, holds a pattern in any case. */
  boolean isCalled(String pattern) {
    return Axes.isNamed(contents.members(), pattern);
  }

  /** Whether a word of a name, such as "local" or "scale" of {@code localScale}, matches. */
  static boolean hasWord(String name, String pattern) {
    return Stream.of(name.split("(?<=[a-z])(?=[A-Z0-9])|_"))
        .anyMatch(word -> word.toLowerCase(Locale.ROOT).matches(pattern));
  }

  static boolean isNumber(Class<?> type) {
    return NumberTypes.scalar(type) != null;
  }

  /** Whether it has a field or a getter of each name, in or out of reach. */
  boolean declares(String... names) {
    return Stream.of(names).allMatch(contents.members()::declares);
  }

  /** Whether it stores each name, and does not compute it. A type without fields may. */
  boolean stores(String... names) {
    List<String> held = contents.held().stream().map(Contents.Held::name).toList();
    return held.isEmpty() ? declares(names) : held.containsAll(List.of(names));
  }

  /** Returns the first of some lists of names that it stores, or none. */
  List<String> firstStored(String... lists) {
    return Stream.of(lists)
        .map(list -> list.split(" "))
        .filter(this::stores)
        .map(List::of)
        .findFirst()
        .orElse(List.of());
  }

  /** Returns its own x, y and perhaps z, or none. */
  List<String> ownPosition() {
    return firstStored("x y z", "x y");
  }

  /** Returns the names of its fields that have a word, and that are not among some. */
  List<String> withWord(String pattern, List<String> except) {
    return contents.held().stream()
        .filter(
            held ->
                isNumber(held.type())
                    || PointParts.space(held.type()) != null
                    || held.type().getName().matches("(?i).*(quat|matrix|rotation).*"))
        .map(Contents.Held::name)
        .filter(name -> hasWord(name, pattern) && !except.contains(name))
        .toList();
  }

  /** Returns the names of its other members that hold fractions. */
  List<String> otherFractions(List<String> except) {
    return contents.held().stream()
        .filter(
            held ->
                isNumber(held.type())
                    && !requireNonNull(NumberTypes.scalar(held.type())).isInteger())
        .map(Contents.Held::name)
        .filter(name -> !except.contains(name) && contents.member(name) != null)
        .toList();
  }

  /** Returns a member, or refuses the class. */
  Property member(String name) {
    Property member = name.isEmpty() ? null : contents.member(name);
    if (member == null) {
      throw new IllegalArgumentException(
          "Cannot read the member "
              + name
              + " of "
              + type().getTypeName()
              + (!name.isEmpty() && declares(name)
                  ? ": it is out of reach. Give it a public getter, and open or export its package to io.vecbridge"
                  : ": found " + contents.members().names().stream().limit(24).toList()));
    }
    return member;
  }

  List<Property> members(List<String> names) {
    if (Set.copyOf(names).size() < names.size()) {
      throw misfit("a member is named twice");
    }
    return names.stream().map(this::member).toList();
  }

  /** Refuses members that do not fit what was declared, or what their names say. */
  IllegalArgumentException misfit(String cause) {
    return new IllegalArgumentException(
        "Cannot read "
            + type().getTypeName()
            + (layout == null ? "" : " as Layout." + layout)
            + ": "
            + cause);
  }

  /** Refuses the class, as the names leave something open; see {@link Hints#line}. */
  IllegalArgumentException open(String question, String advice) {
    return new IllegalArgumentException(type().getTypeName() + " " + question + ". " + advice);
  }

  String line(Layout meant, List<String> members) {
    return Hints.line(type(), meant, members);
  }
}
