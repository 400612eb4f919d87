package org.quasitree.workspace;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quasitree.run.Status;

/**
 * The note of a build that ran to its end. While it holds, the model is not solved again.
 *
 * @param id tells this build's markers from those of any other
 * @param inputs the files that it read
 * @param timeLimit the limit under which it ran
 * @param outcomes how its scenarios ended
 * @param errors how many errors it found
 * @param markers how many markers it left
 */
record BuildRecord(
    String id,
    Stamps inputs,
    Optional<Duration> timeLimit,
    List<Outcome> outcomes,
    long errors,
    int markers) {

  /** Returns whether building now, under this limit, would give the same. */
  boolean holdsUnder(Optional<Duration> limit) {
    boolean stopped = outcomes.stream().anyMatch(outcome -> outcome.status() == Status.STOPPED);
    return (!stopped || limit.equals(timeLimit)) && inputs.areCurrent();
  }

  void write(DataOutput out) throws IOException {
    out.writeUTF(id);
    inputs.write(out);
    out.writeUTF(timeLimit.map(TimeLimit::format).orElse(""));
    out.writeInt(outcomes.size());
    for (Outcome outcome : outcomes) {
      outcome.write(out);
    }
    out.writeLong(errors);
    out.writeInt(markers);
  }

  static BuildRecord read(DataInput in) throws IOException {
    String id = in.readUTF();
    Stamps inputs = Stamps.read(in);
    Optional<Duration> limit = TimeLimit.parse(in.readUTF());
    List<Outcome> outcomes = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      outcomes.add(Outcome.read(in));
    }
    return new BuildRecord(id, inputs, limit, List.copyOf(outcomes), in.readLong(), in.readInt());
  }
}
