package io.vecbridge.conformance;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The reference data, which lies outside the project. Tests that use it are skipped without it. */
final class Data {
  private Data() {}

  /** One operation of a JTS test case. */
  record Case(String name, Geometry a, Geometry b, String arg2, String arg3, String expected) {}

  static Path file(String name) {
    String folder = System.getProperty("vecbridge.data", "");
    assumeFalse(folder.isEmpty(), "Set -Dvecbridge.data to the folder of reference data");
    return Path.of(folder, name);
  }

  static List<double[]> rows(String name) throws IOException {
    return Files.readAllLines(file(name)).stream()
        .filter(line -> !line.isBlank())
        .map(
            line ->
                Pattern.compile("\\s+")
                    .splitAsStream(line.strip())
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toList();
  }

  static List<Case> cases(String name, String operation) throws Exception {
    NodeList ops =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file(name).toFile())
            .getElementsByTagName("op");
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < ops.getLength(); i++) {
      Element op = (Element) ops.item(i);
      Element parent = (Element) op.getParentNode().getParentNode();
      if (op.getAttribute("name").equals(operation)) {
        boolean swapped = op.getAttribute("arg1").equalsIgnoreCase("B");
        cases.add(
            new Case(
                text(parent, "desc"),
                wkt(text(parent, swapped ? "b" : "a")),
                wkt(text(parent, swapped ? "a" : "b")),
                op.getAttribute("arg2"),
                op.getAttribute("arg3"),
                op.getTextContent().strip()));
      }
    }
    return cases;
  }

  private static String text(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return found.getLength() == 0 ? "POINT EMPTY" : found.item(0).getTextContent().strip();
  }

  static Geometry wkt(String text) {
    try {
      return new WKTReader().read(text);
    } catch (ParseException e) {
      throw new IllegalArgumentException(text, e);
    }
  }

  /** The points, lines and polygons in a geometry that are not empty. */
  static List<Geometry> atoms(Geometry geometry) {
    List<Geometry> atoms = new ArrayList<>();
    geometry.apply(
        (org.locationtech.jts.geom.GeometryFilter)
            part -> {
              if (!part.isEmpty()
                  && !(part instanceof org.locationtech.jts.geom.GeometryCollection)) {
                atoms.add(part);
              }
            });
    return atoms;
  }

  static List<Coordinate> vertices(Geometry geometry) {
    return List.of(geometry.getCoordinates());
  }
}
