package dev.kinbo.cluster;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.DataSerializableFactory;
import com.hazelcast.nio.serialization.IdentifiedDataSerializable;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;

/**
 * The one thing that a client can ask of a worker, about one job.
 *
 * @param text the order for START; a message, or "", for POLL
 * @param digests the files that the order reads
 */
record Call(Verb verb, String jobId, String text, List<String> digests, int threads) {
  enum Verb {
    START,
    POLL,
    CANCEL
  }

  static Call about(String jobId, Verb verb, String text) {
    return new Call(verb, jobId, text, List.of(), 0);
  }

  /** This call as a task for Hazelcast's executor, which gives the {@link Answer}. */
  Callable<String> toTask() {
    return new Envelope(this, unanswered -> Answer.LOST.with("the call was not sent"));
  }

  /** Makes the envelopes of calls that arrive, tied to whoever answers them here. */
  record Factory(Function<Call, String> answerer) implements DataSerializableFactory {
    static final int ID = 0x4b4e;

    @Override
    public IdentifiedDataSerializable create(int classId) {
      return new Envelope(about("", Verb.CANCEL, ""), answerer);
    }
  }

  /** Writes a call field by field, in place of Java serialization. */
  private static final class Envelope implements Callable<String>, IdentifiedDataSerializable {
    private final Function<Call, String> answerer;
    private Call call;

    Envelope(Call call, Function<Call, String> answerer) {
      this.call = call;
      this.answerer = answerer;
    }

    @Override
    public String call() {
      return answerer.apply(call);
    }

    @Override
    public int getFactoryId() {
      return Factory.ID;
    }

    @Override
    public int getClassId() {
      return 1;
    }

    @Override
    public void writeData(ObjectDataOutput out) throws IOException {
      out.writeString(call.verb().name());
      out.writeString(call.jobId());
      out.writeString(call.text());
      out.writeStringArray(call.digests().toArray(String[]::new));
      out.writeInt(call.threads());
    }

    @Override
    public void readData(ObjectDataInput in) throws IOException {
      call =
          new Call(
              Verb.valueOf(in.readString()),
              in.readString(),
              in.readString(),
              List.of(in.readStringArray()),
              in.readInt());
    }
  }
}
