package dev.kinbo.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.SerializationConfig;
import com.hazelcast.internal.config.AliasedDiscoveryConfigUtils;
import com.hazelcast.internal.serialization.SerializationService;
import com.hazelcast.internal.serialization.impl.DefaultSerializationServiceBuilder;
import com.hazelcast.spi.properties.ClusterProperty;
import com.hazelcast.spi.properties.HazelcastProperties;
import dev.kinbo.api.InputException;
import java.math.MathContext;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the settings as Hazelcast does, without starting it. */
class HazelcastConfigsTest {
  private final Config member =
      HazelcastConfigs.member(Endpoint.LOOPBACK, List.of(), 1, Call::toString);
  private final ClientConfig client = HazelcastConfigs.client(Endpoint.LOOPBACK);

  @Test
  void aMemberKeepsToLoopbackAndLooksForNobody() {
    HazelcastProperties properties = new HazelcastProperties(member);
    JoinConfig join = member.getNetworkConfig().getJoin();

    assertThat(member.getNetworkConfig().getMemberAddressProviderConfig())
        .matches(addresses -> addresses.isEnabled())
        .extracting(addresses -> addresses.getImplementation().getBindAddress())
        .isEqualTo(new InetSocketAddress(InetAddress.getLoopbackAddress(), 5701));
    assertThat(properties.getBoolean(ClusterProperty.SOCKET_SERVER_BIND_ANY)).isFalse();
    assertThat(properties.getBoolean(ClusterProperty.SOCKET_CLIENT_BIND_ANY)).isFalse();
    assertThat(properties.getBoolean(ClusterProperty.PHONE_HOME_ENABLED)).isFalse();
    assertThat(join.getTcpIpConfig().getMembers()).containsExactly("127.0.0.1:5701");
    assertThat(join.getAutoDetectionConfig().isEnabled()).isFalse();
    assertThat(join.getMulticastConfig().isEnabled()).isFalse();
    assertThat(AliasedDiscoveryConfigUtils.createDiscoveryStrategyConfigs(join)).isEmpty();
    assertThat(member.getJetConfig().isEnabled()).isFalse();
    assertThat(member.getNamespacesConfig().isEnabled()).isFalse();
  }

  @Test
  void aClientCallsOnlyTheAddressThatItWasGiven() {
    assertThat(client.getNetworkConfig().getAddresses()).containsExactly("127.0.0.1:5701");
    assertThat(client.getNetworkConfig().getAutoDetectionConfig().isEnabled()).isFalse();
    assertThat(client.getNetworkConfig().getCloudConfig().isEnabled()).isFalse();
  }

  @Test
  void javaDeserializationIsOffOnBothSides() {
    for (SerializationConfig side :
        List.of(member.getSerializationConfig(), client.getSerializationConfig())) {
      SerializationService service = service(side);
      Object harmless = service.toData(MathContext.DECIMAL32);
      assertThatThrownBy(() -> service.toObject(harmless))
          .hasStackTraceContaining("is not allowed");
    }
  }

  @Test
  void aCallArrivesWhole() throws Exception {
    Call call = new Call(Call.Verb.START, "id", "近傍", List.of("a", "b"), 3);
    Object sent = service(client.getSerializationConfig()).toData(call.toTask());
    Callable<?> arrived = service(member.getSerializationConfig()).toObject(sent);
    assertThat(arrived.call()).isEqualTo(call.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "127.0.0.1:0", "127.0.0.1:70000", "127.0.0.*", "0.0.0.0:5701"})
  void anAddressMustBeOneHostAndPort(String text) {
    assertThatThrownBy(() -> Endpoint.parse("--bind", text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("--bind takes");
  }

  private static SerializationService service(SerializationConfig config) {
    return new DefaultSerializationServiceBuilder().setConfig(config).build();
  }
}
