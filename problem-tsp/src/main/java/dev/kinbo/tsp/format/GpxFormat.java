package dev.kinbo.tsp.format;

import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.places.PlaceFiles;
import dev.kinbo.tsp.places.Places;
import dev.kinbo.tsp.places.Points;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A geographic route for navigation devices (GPX 1.1): the stops as waypoints, and as a route. */
public final class GpxFormat extends RouteFormat {
  public GpxFormat() {
    super("gpx", "A route between latitudes and longitudes, for navigation");
  }

  @Override
  public boolean suits(TspInstance instance) {
    return instance.places().geographic();
  }

  @Override
  public void write(TspInstance instance, Route route, Sink sink) {
    try {
      new Document(instance.places(), sink).write(route, instance.closed());
    } catch (XMLStreamException impossible) {
      throw new IllegalStateException("writing to memory failed", impossible);
    }
  }

  @Override
  ListedStops readStops(TspInstance instance, Source source) {
    return ListedStops.of(PlaceFiles.listedInGpx(source), instance, source.name());
  }

  /** Hands the XML to the sink line by line, so that a long route is never held as text. */
  private static final class Document {
    /** XML has no way at all to write these. */
    private static final Pattern UNWRITABLE =
        Pattern.compile("[\\x00-\\x1f\\ufffe\\uffff&&[^\\t\\n]]");

    private final Places places;
    private final Sink sink;
    private final StringWriter line = new StringWriter();
    private final XMLStreamWriter xml;

    Document(Places places, Sink sink) throws XMLStreamException {
      this.places = places;
      this.sink = sink;
      xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(line);
    }

    void write(Route route, boolean closed) throws XMLStreamException {
      xml.writeStartDocument("UTF-8", "1.0");
      newLine("");
      xml.writeStartElement("gpx");
      xml.writeAttribute("version", "1.1");
      xml.writeAttribute("creator", "Kinbo");
      xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
      for (int step = 0; step < route.size(); step++) {
        newLine("  ");
        point("wpt", route.city(step));
      }
      newLine("  ");
      xml.writeStartElement("rte");
      int stops = route.size() + (closed && route.size() > 1 ? 1 : 0);
      for (int step = 0; step < stops; step++) {
        newLine("    ");
        point("rtept", route.city(step % route.size()));
      }
      newLine("  ");
      xml.writeEndElement();
      newLine("");
      xml.writeEndElement();
      newLine("");
    }

    private void point(String element, int city) throws XMLStreamException {
      Points points = places.drawing().orElseThrow();
      xml.writeStartElement(element);
      xml.writeAttribute("lat", BigDecimal.valueOf(points.coordinate(city, 1)).toPlainString());
      xml.writeAttribute("lon", BigDecimal.valueOf(points.coordinate(city, 0)).toPlainString());
      xml.writeStartElement("name");
      xml.writeCharacters(UNWRITABLE.matcher(places.name(city)).replaceAll(" "));
      xml.writeEndElement();
      xml.writeEndElement();
    }

    private void newLine(String indent) throws XMLStreamException {
      xml.writeCharacters(""); // Closes a start tag that is still open.
      xml.flush();
      sink.line(line.toString());
      line.getBuffer().setLength(0);
      xml.writeCharacters(indent);
    }
  }
}
