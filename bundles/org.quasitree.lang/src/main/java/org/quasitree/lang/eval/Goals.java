package org.quasitree.lang.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.quasitree.io.Location;
import org.quasitree.io.read.Diagnostics;
import org.quasitree.model.Sense;

/** The senses that one file states, and those that the files it includes bring along. */
final class Goals {
  private record Goal(Sense sense, Location where) {
    @Override
    public String toString() {
      return sense.name().toLowerCase(Locale.ROOT);
    }
  }

  private final Diagnostics diagnostics;
  private final List<Goal> own = new ArrayList<>();
  private final List<Goal> included = new ArrayList<>();

  Goals(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  void state(Sense sense, Location where) {
    Goal goal = new Goal(sense, where);
    if (own.isEmpty()) {
      own.add(goal);
    } else if (own.get(0).sense() != sense) {
      diagnostics.error(where, contradiction(goal, own.get(0)));
    }
  }

  void include(Goals file) {
    included.addAll(file.inForce());
  }

  /** Returns the model's sense, reporting included files that disagree. */
  Sense settle() {
    List<Goal> goals = inForce();
    for (Goal goal : goals) {
      if (goal.sense() != goals.get(0).sense()) {
        diagnostics.error(
            goal.where(),
            contradiction(goal, goals.get(0))
                + "; state minimize or maximize in a .gnet file that includes both");
        break;
      }
    }
    return goals.isEmpty() ? Sense.MINIMIZE : goals.get(0).sense();
  }

  private List<Goal> inForce() {
    return own.isEmpty() ? included : own;
  }

  private static String contradiction(Goal goal, Goal first) {
    return goal + " here contradicts " + first + " at " + first.where();
  }
}
