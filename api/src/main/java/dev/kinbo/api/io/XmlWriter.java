package dev.kinbo.api.io;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes XML to a sink, a line at a time. Texts and values stay text, whatever they hold. */
public final class XmlWriter {
  private interface Step {
    void write() throws XMLStreamException;
  }

  private final Sink sink;
  private final StringWriter line = new StringWriter();
  private final XMLStreamWriter xml;

  public XmlWriter(Sink sink) {
    this.sink = sink;
    try {
      xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(line);
    } catch (XMLStreamException fault) {
      throw new IllegalStateException(fault);
    }
  }

  public XmlWriter start(String element) {
    return take(() -> xml.writeStartElement(element));
  }

  /** Adds an attribute to the element that has just been started. */
  public XmlWriter with(String attribute, String value) {
    return take(() -> xml.writeAttribute(attribute, writable(value)));
  }

  public XmlWriter text(String text) {
    return take(() -> xml.writeCharacters(writable(text)));
  }

  public XmlWriter end() {
    return take(xml::writeEndElement);
  }

  /** Hands the sink what has been written since the last line. */
  public void endLine() {
    take(() -> xml.writeCharacters("")).take(xml::flush); // The empty text closes a start tag.
    sink.line(line.toString());
    line.getBuffer().setLength(0);
  }

  private XmlWriter take(Step step) {
    try {
      step.write();
      return this;
    } catch (XMLStreamException misuse) {
      throw new IllegalStateException(misuse);
    }
  }

  /** Blanks what XML has no way at all to write, which the JDK's writer lets through. */
  private static String writable(String text) {
    String clean = text;
    for (int at = 0; at < text.length(); at++) {
      char c = clean.charAt(at);
      if (c >= 0xfffe || (c < ' ' && c != '\t' && c != '\n' && c != '\r')) {
        clean = clean.replace(c, ' ');
      }
    }
    return clean;
  }
}
