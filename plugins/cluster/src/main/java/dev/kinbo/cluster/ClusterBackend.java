package dev.kinbo.cluster;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.core.HazelcastInstance;
import dev.kinbo.api.InputException;
import dev.kinbo.api.job.Backend;
import dev.kinbo.api.job.Runner;
import java.util.List;

/** Connects to a cluster as a client, to which each member is a runner. */
public final class ClusterBackend extends Backend {
  public ClusterBackend() {
    super("cluster", "Runs on the members of a Hazelcast cluster, given as --cluster HOST:PORT");
  }

  @Override
  public Pool open(String address, Runner local) {
    return new Members(Members.connect(Endpoint.parse("--cluster", address)));
  }

  private record Members(HazelcastInstance client) implements Pool {
    static HazelcastInstance connect(Endpoint member) {
      try {
        return HazelcastClient.newHazelcastClient(HazelcastConfigs.client(member));
      } catch (IllegalStateException unreachable) {
        throw new InputException(
            "No worker answers at " + member + ". Start one there with: kinbo worker", unreachable);
      }
    }

    @Override
    public List<Runner> runners() {
      try {
        return client.getCluster().getMembers().stream()
            .filter(member -> member.getAttribute(HazelcastConfigs.THREADS) != null)
            .<Runner>map(member -> new RemoteRunner(client, member))
            .filter(unused -> client.getLifecycleService().isRunning())
            .toList();
      } catch (IllegalStateException everyMemberIsGone) {
        return List.of();
      }
    }

    @Override
    public void close() {
      client.shutdown();
    }
  }
}
