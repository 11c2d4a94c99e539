package dev.kinbo.cluster;

import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.spi.MemberAddressProvider;
import java.net.InetSocketAddress;

/**
 * Gives a member exactly the address that the user chose. Hazelcast would pick among the IPv4
 * addresses that the interfaces list, which leaves out [::1] and 127.0.1.1.
 */
record FixedAddress(Endpoint endpoint) implements MemberAddressProvider {
  @Override
  public InetSocketAddress getBindAddress() {
    return new InetSocketAddress(endpoint.host(), endpoint.port());
  }

  @Override
  public InetSocketAddress getBindAddress(EndpointQualifier qualifier) {
    return getBindAddress();
  }

  @Override
  public InetSocketAddress getPublicAddress() {
    return getBindAddress();
  }

  @Override
  public InetSocketAddress getPublicAddress(EndpointQualifier qualifier) {
    return getBindAddress();
  }
}
