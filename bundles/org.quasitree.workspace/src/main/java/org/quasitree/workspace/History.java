package org.quasitree.workspace;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.run.ScenarioResult;

/** A model's last two results from different files, in memory and on disk. One thread at a time. */
final class History {
  /** Past this many arcs in all scenarios together, a result is not worth its room on disk. */
  private static final long MOST_ARCS_STORED = 2_000_000;

  private static final Entry NONE = new Entry("", Map.of());

  private final StoredFile lastFile;
  private final StoredFile previousFile;
  private @Nullable Entry last;
  private @Nullable Entry previous;
  private boolean rotated;

  private record Entry(String fingerprint, Map<String, Snapshot> scenarios) {
    static Entry read(DataInput in) throws IOException {
      String fingerprint = StoredFile.readText(in);
      Map<String, Snapshot> scenarios = new LinkedHashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        Snapshot snapshot = Snapshot.read(in);
        scenarios.put(snapshot.outcome().scenario(), snapshot);
      }
      return new Entry(fingerprint, scenarios);
    }

    void write(DataOutput out) throws IOException {
      StoredFile.writeText(out, fingerprint);
      out.writeInt(scenarios.size());
      for (Snapshot snapshot : scenarios.values()) {
        snapshot.write(out);
      }
    }
  }

  History(Path folder) {
    lastFile = new StoredFile(folder.resolve("last"));
    previousFile = new StoredFile(folder.resolve("previous"));
  }

  /** Adds a result, and returns the one with which to compare it. */
  Map<String, Snapshot> add(Stamps inputs, List<ScenarioResult> scenarios) {
    Entry before = Objects.requireNonNullElseGet(last, () -> load(lastFile));
    boolean changed = !before.fingerprint.equals(inputs.fingerprint());
    Entry compared =
        changed ? before : Objects.requireNonNullElseGet(previous, () -> load(previousFile));
    Map<String, Snapshot> snapshots = new LinkedHashMap<>();
    scenarios.forEach(scenario -> snapshots.put(scenario.name(), Snapshot.of(scenario)));
    last = new Entry(inputs.fingerprint(), snapshots);
    previous = compared;
    rotated |= changed;
    return Collections.unmodifiableMap(compared.scenarios);
  }

  /** Brings the disk up to date, which is left until the views have what they wait for. */
  void store() throws IOException {
    Entry entry = last;
    if (entry == null || !rotated) {
      return;
    }
    previousFile.delete();
    if (Files.exists(lastFile.path())) {
      Files.move(lastFile.path(), previousFile.path());
    }
    if (entry.scenarios.values().stream().mapToLong(each -> each.names().arcCount()).sum()
        <= MOST_ARCS_STORED) {
      lastFile.write(entry::write);
    }
    rotated = false;
  }

  private static Entry load(StoredFile file) {
    return file.read(Entry::read).orElse(NONE);
  }
}
