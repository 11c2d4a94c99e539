package dev.kinbo.launcher.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.html.HtmlEscapers;
import dev.kinbo.api.io.Sink;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * An HTML file that works offline: styles, the uPlot chart library, scripts and data are all in it.
 *
 * @param body the name of the resource, in this package, that holds the markup
 * @param scripts the resources that fill the markup from the constant {@code data}
 */
public record HtmlPage(String body, List<String> scripts) {
  /** Unpacked from its jar by the build. */
  private static final String UPLOT = "uplot/";

  private static final String NO_NETWORK =
      "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

  /** Writes the page around data that {@link Sink#json} takes. */
  public void write(String title, Object data, Sink sink) {
    sink.line("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">");
    sink.line("<meta http-equiv=\"Content-Security-Policy\" content=\"" + NO_NETWORK + "\">");
    sink.line("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
    sink.line("<title>" + HtmlEscapers.htmlEscaper().escape(title) + "</title>");
    sink.line("<style>" + resource(UPLOT + "uPlot.min.css") + resource("page.css") + "</style>");
    sink.line("</head>\n<body>\n" + resource(body));
    script(
        "/* uPlot. " + resource(UPLOT + "LICENSE") + "*/" + resource(UPLOT + "uPlot.iife.min.js"),
        sink);
    sink.line("<script>const data =");
    sink.json(data);
    sink.line("</script>");
    scripts.forEach(name -> script(resource(name), sink));
    sink.line("</body>\n</html>");
  }

  private static void script(String code, Sink sink) {
    sink.line("<script>");
    sink.line(code);
    sink.line("</script>");
  }

  private static String resource(String name) {
    try (InputStream stream = HtmlPage.class.getResourceAsStream(name)) {
      if (stream == null) {
        throw new IllegalStateException("the launcher was built without " + name);
      }
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
