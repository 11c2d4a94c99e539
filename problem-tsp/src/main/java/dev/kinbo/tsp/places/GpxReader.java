package dev.kinbo.tsp.places;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import java.io.StringReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** One reading of a GPX file's three kinds of points. It loads no DTD and no other file. */
final class GpxReader {
  private final String file;
  final PlaceList waypoints = new PlaceList();
  final PlaceList routePoints = new PlaceList();
  final PlaceList trackPoints = new PlaceList();

  GpxReader(Source source) {
    file = source.name();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      read(factory.createXMLStreamReader(new StringReader(text(source.tokens()))));
    } catch (XMLStreamException malformed) {
      String reason = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", "");
      int line = malformed.getLocation() == null ? 1 : malformed.getLocation().getLineNumber();
      throw error(line, "this is not valid GPX. " + reason);
    }
    if (waypoints.size() + routePoints.size() + trackPoints.size() == 0) {
      throw new InputException(file + " has no points. Save each stop as a waypoint.");
    }
  }

  /** The decoded file, with its lines in their places, for the parser's messages. */
  private static String text(Tokens tokens) {
    StringBuilder text = new StringBuilder(tokens.nextLine("a GPX file").strip());
    while (tokens.hasNext()) {
      int last = tokens.line();
      String line = tokens.nextLine("a line");
      text.append("\n".repeat(Math.max(1, tokens.line() - last))).append(line);
    }
    return text.toString();
  }

  private void read(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        switch (xml.getLocalName()) {
          case "wpt" -> readPoint(xml, waypoints);
          case "rtept" -> readPoint(xml, routePoints);
          case "trkpt" -> readPoint(xml, trackPoints);
          default -> {}
        }
      }
    }
  }

  private void readPoint(XMLStreamReader xml, PlaceList places) throws XMLStreamException {
    int line = xml.getLocation().getLineNumber();
    double latitude = degrees(xml.getAttributeValue(null, "lat"), "lat", line);
    double longitude = degrees(xml.getAttributeValue(null, "lon"), "lon", line);
    String name = "";
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        if (depth == 1 && xml.getLocalName().equals("name")) {
          name = xml.getElementText().strip();
        } else {
          depth++;
        }
      }
    }
    places.addOnGlobe(name, latitude, longitude, message -> error(line, message));
  }

  private double degrees(@Nullable String text, String attribute, int line) {
    if (text == null || !text.strip().matches("[-+]?(\\d+([.,]\\d*)?|\\.\\d+)([eE][-+]?\\d+)?")) {
      throw error(
          line,
          "a point needs " + attribute + " in decimal degrees, as in " + attribute + "=\"46.95\".");
    }
    return Double.parseDouble(text.replace(',', '.'));
  }

  private InputException error(int line, String message) {
    return new InputException(file + ", line " + line + ": " + message);
  }
}
