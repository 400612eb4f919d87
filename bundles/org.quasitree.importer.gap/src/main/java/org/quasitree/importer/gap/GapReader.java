package org.quasitree.importer.gap;

import java.util.Arrays;
import org.quasitree.io.ImportContext;
import org.quasitree.io.ImportException;
import org.quasitree.io.Line;
import org.quasitree.io.LineHandler;
import org.quasitree.io.Location;
import org.quasitree.model.InvalidModelException;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;

/**
 * Reads m, n, the m×n costs, the m×n resource uses and the m capacities, wherever the lines break.
 * Each agent supplies up to its capacity, each job demands 1, and the arc between them draws the
 * use.
 */
final class GapReader implements LineHandler {
  private static final int COUNTS = 2;

  private final ImportContext context;
  private final NetworkBuilder builder;

  /** Grows with the file, so that counts which promise too much cost no memory. */
  private double[] costs = new double[64];

  private int agents;
  private int jobs;
  private int read;
  private boolean negativeUse;
  private boolean refused;
  private Location end;

  GapReader(ImportContext context) {
    this.context = context;
    builder = context.builder();
    end = Location.of(context.input().source(), 1);
  }

  @Override
  public void read(Line line) throws ImportException {
    end = line.location(line.wordCount());
    for (int word = 0; word < line.wordCount(); word++, read++) {
      if (read < COUNTS) {
        readCount(line, word);
      } else if (read == expected()) {
        throw refusal(line, word, size() + ", but there are more; a file holds one problem");
      } else {
        readValue(line, word);
      }
    }
  }

  void finish() {
    if (refused) {
      return;
    }
    if (read < COUNTS) {
      context.error(end, "expected the number of agents and the number of jobs");
    } else if (read < expected()) {
      context.error(end, size() + ", but the file ends after " + read);
    }
    context.describe("There are " + agents + " agents and " + jobs + " jobs.");
  }

  private void readCount(Line line, int word) throws ImportException {
    String text = line.word(word);
    if (!text.matches("0*[1-9][0-9]*")) {
      throw refusal(line, word, "expected the number of " + (read == 0 ? "agents" : "jobs"));
    }
    double count = Double.parseDouble(text);
    if (count * Math.max(1, agents) > Network.MAX_SIZE) {
      throw refusal(line, word, "the problem has more than the limit of 50 million arcs");
    }
    if (read == 0) {
      agents = (int) count;
    } else {
      jobs = (int) count;
    }
  }

  private void readValue(Line line, int word) {
    double value = finite(line, word);
    int pairs = agents * jobs;
    int index = read - COUNTS;
    try {
      if (index < pairs) {
        costs = index < costs.length ? costs : Arrays.copyOf(costs, Math.min(pairs, 2 * index));
        costs[index] = value;
      } else if (index < 2 * pairs) {
        addArc(index - pairs, value);
      } else {
        double highest = negativeUse ? Double.POSITIVE_INFINITY : 0;
        builder.range(node("agent", index - 2 * pairs), -value, highest);
      }
    } catch (InvalidModelException e) {
      context.error(line.location(word), String.valueOf(e.getMessage()));
    }
  }

  private void addArc(int pair, double use) {
    int agent = node("agent", pair / jobs);
    int job = node("job", pair % jobs);
    if (pair < jobs) {
      builder.demand(job, 1);
    }
    negativeUse |= use < 0;
    builder.arc(agent, job).cost(costs[pair]).draw(use).add();
  }

  /** A bad number still fills its place, so that those after it are understood. */
  private double finite(Line line, int word) {
    try {
      double value = line.number(word);
      if (Double.isFinite(value)) {
        return value;
      }
      context.error(line.location(word), "the number must be finite");
    } catch (ImportException e) {
      context.error(e.location(), e.getMessage());
    }
    return 0;
  }

  private int node(String kind, int index) {
    return builder.node(kind + "[" + (index + 1) + "]");
  }

  private int expected() {
    return COUNTS + 2 * agents * jobs + agents;
  }

  private String size() {
    return agents + " agents and " + jobs + " jobs take " + expected() + " numbers";
  }

  private ImportException refusal(Line line, int word, String message) {
    refused = true;
    line.stop();
    return new ImportException(line.location(word), message);
  }
}
