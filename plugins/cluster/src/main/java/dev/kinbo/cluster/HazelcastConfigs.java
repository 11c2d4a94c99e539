package dev.kinbo.cluster;

import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.config.ClassFilter;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.NetworkConfig;
import com.hazelcast.config.SerializationConfig;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Hazelcast's settings, built in code so that no stray file changes them. Left to itself it would
 * listen on every interface, probe for clouds, phone home and deserialize any class.
 */
final class HazelcastConfigs {
  /** The executor through which {@link Call}s reach a worker. */
  static final String CALLS = "kinbo-calls";

  /** The map of files, by the SHA-256 of their content. */
  static final String FILES = "kinbo-files";

  /** The member attribute that says how many threads a worker offers. */
  static final String THREADS = "kinbo-threads";

  private static final String CLUSTER_NAME = "kinbo";

  /** Longer reaches a slow member, and reports a wrong address later. */
  private static final int CONNECT_MILLIS = 5_000;

  /** An unused file is dropped after this long: the members' memory against repeated uploads. */
  private static final int IDLE_FILE_SECONDS = 3_600;

  /**
   * Each job keeps about one call waiting, and other clients' jobs may be queued besides. More
   * threads cost memory; with too few, polls wait behind one another.
   */
  private static final int SPARE_CALL_THREADS = 64;

  private static final Map<String, String> COMMON =
      Map.of("hazelcast.phone.home.enabled", "false", "hazelcast.discovery.enabled", "false");

  private static final Map<String, String> MEMBER =
      Map.of(
          "hazelcast.socket.bind.any", "false",
          "hazelcast.socket.server.bind.any", "false",
          "hazelcast.socket.client.bind.any", "false",
          "hazelcast.shutdownhook.enabled", "false",
          "hazelcast.wait.seconds.before.join", "0",
          "hazelcast.max.join.seconds", "20",
          "hazelcast.max.no.heartbeat.seconds", "30",
          "hazelcast.health.monitoring.level", "OFF",
          // There are only a few files to spread, and each partition makes joining slower.
          "hazelcast.partition.count", "7");

  /** A worker that is apart, as after a pause, would otherwise wait five minutes to rejoin. */
  private static final Map<String, String> MERGING =
      Map.of(
          "hazelcast.merge.first.run.delay.seconds", "2",
          "hazelcast.merge.next.run.delay.seconds", "3");

  static {
    // Hazelcast logs before it reads its settings, so only a system property keeps it quiet.
    System.getProperties().putIfAbsent("hazelcast.logging.type", "none");
  }

  private HazelcastConfigs() {}

  static Config member(
      Endpoint bind, List<Endpoint> others, int threads, Function<Call, String> answerer) {
    Config config = new Config().setClusterName(CLUSTER_NAME);
    config.setClassLoader(HazelcastConfigs.class.getClassLoader());
    COMMON.forEach(config::setProperty);
    MEMBER.forEach(config::setProperty);
    MERGING.forEach(config::setProperty);

    NetworkConfig network = config.getNetworkConfig();
    network.setPort(bind.port()).setPortAutoIncrement(false);
    network
        .getMemberAddressProviderConfig()
        .setEnabled(true)
        .setImplementation(new FixedAddress(bind));
    JoinConfig join = network.getJoin();
    join.getAutoDetectionConfig().setEnabled(false);
    join.getMulticastConfig().setEnabled(false);
    join.getTcpIpConfig().setEnabled(true).addMember(bind.toString());
    others.forEach(other -> join.getTcpIpConfig().addMember(other.toString()));

    config.getJetConfig().setEnabled(false).setResourceUploadEnabled(false);
    config.getNamespacesConfig().setEnabled(false);
    config.getManagementCenterConfig().setDataAccessEnabled(false);
    config.getMetricsConfig().setEnabled(false);
    restrict(config.getSerializationConfig(), new Call.Factory(answerer));

    config.getMemberAttributeConfig().setAttribute(THREADS, Integer.toString(threads));
    config.getExecutorConfig(CALLS).setPoolSize(threads + SPARE_CALL_THREADS);
    config.getMapConfig(FILES).setMaxIdleSeconds(IDLE_FILE_SECONDS);
    return config;
  }

  static ClientConfig client(Endpoint member) {
    ClientConfig config = new ClientConfig().setClusterName(CLUSTER_NAME);
    config.setClassLoader(HazelcastConfigs.class.getClassLoader());
    COMMON.forEach(config::setProperty);
    config.getNetworkConfig().addAddress(member.toString()).setConnectionTimeout(CONNECT_MILLIS);
    config.getNetworkConfig().getAutoDetectionConfig().setEnabled(false);
    config.getNetworkConfig().getCloudConfig().setEnabled(false);
    config
        .getConnectionStrategyConfig()
        .getConnectionRetryConfig()
        .setInitialBackoffMillis(200)
        .setClusterConnectTimeoutMillis(CONNECT_MILLIS);
    config.getMetricsConfig().setEnabled(false);
    restrict(config.getSerializationConfig(), new Call.Factory(call -> Answer.LOST.with("")));
    return config;
  }

  /** Only strings, bytes and calls travel, so no class need ever be made by its name. */
  private static void restrict(SerializationConfig serialization, Call.Factory calls) {
    JavaSerializationFilterConfig nothing =
        new JavaSerializationFilterConfig().setBlacklist(new ClassFilter().addPrefixes(""));
    serialization.setJavaSerializationFilterConfig(nothing);
    serialization.getCompactSerializationConfig().setZeroConfigFilter(nothing);
    serialization.addDataSerializableFactory(Call.Factory.ID, calls);
  }
}
