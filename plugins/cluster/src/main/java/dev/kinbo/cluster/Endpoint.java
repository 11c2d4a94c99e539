package dev.kinbo.cluster;

import dev.kinbo.api.InputException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An IP address and a port. The port is never left to Hazelcast, which would try several. */
record Endpoint(String host, int port) {
  static final int DEFAULT_PORT = 5701;
  static final Endpoint LOOPBACK = new Endpoint("127.0.0.1", DEFAULT_PORT);

  private static final Pattern FORM =
      Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(\\d{1,5}))?");

  /** Reads {@code HOST[:PORT]}, as typed after the flag. */
  static Endpoint parse(String flag, String text) {
    Matcher parts = FORM.matcher(text);
    int port =
        !parts.matches()
            ? -1
            : parts.group(2) == null ? DEFAULT_PORT : Integer.parseInt(parts.group(2));
    if (port < 1 || port > 65_535) {
      throw new InputException(
          flag + " takes HOST:PORT, such as " + LOOPBACK + ", not '" + text + "'.");
    }
    try {
      InetAddress address = InetAddress.getByName(parts.group(1));
      if (address.isAnyLocalAddress()) {
        throw new InputException(flag + " takes the address of one interface, not " + text + ".");
      }
      return new Endpoint(address.getHostAddress(), port);
    } catch (UnknownHostException unknown) {
      throw new InputException(flag + ": there is no host " + parts.group(1) + ".", unknown);
    }
  }

  @Override
  public String toString() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }
}
