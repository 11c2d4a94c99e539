package dev.kinbo.api.io;

import java.io.StringWriter;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes XML to a sink, a line at a time. Texts and values stay text, whatever they hold. */
public final class XmlWriter {
  /** XML has no way at all to write these, and the JDK's writer lets them through. */
  private static final Pattern FORBIDDEN =
      Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]");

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

  private static String writable(String text) {
    return FORBIDDEN.matcher(text).replaceAll(" ");
  }
}
