package dev.kinbo.engine.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.List;
import java.util.Optional;

/** Outside a layer, a ServiceLoader sees only META-INF/services, which a module need not have. */
final class ServiceLists {
  static final String FOLDER = "META-INF/services/";

  private ServiceLists() {}

  /** If a resource is a list of providers, one that names those which these modules declare. */
  static Optional<URL> standIn(String resource, List<Jar> jars) throws MalformedURLException {
    String providers =
        jars.stream()
            .flatMap(jar -> jar.descriptor().stream())
            .flatMap(descriptor -> descriptor.provides().stream())
            .filter(provides -> resource.equals(FOLDER + provides.service()))
            .flatMap(provides -> provides.providers().stream())
            .collect(joining("\n"));
    return providers.isEmpty()
        ? Optional.empty()
        : Optional.of(new URL("provides", "", -1, resource, new InMemory(providers)));
  }

  private static final class InMemory extends URLStreamHandler {
    private final String text;

    InMemory(String text) {
      this.text = text;
    }

    @Override
    protected URLConnection openConnection(URL address) {
      return new URLConnection(address) {
        @Override
        public void connect() {}

        @Override
        public InputStream getInputStream() {
          return new ByteArrayInputStream(text.getBytes(UTF_8));
        }
      };
    }
  }
}
