package org.quasitree.run.explain;

import java.util.ArrayList;
import java.util.List;
import org.quasitree.run.explain.ConflictExplanation.Item;

/**
 * Tells a conflict from the side of its weightiest requirement: what that asks for, the most that
 * it can have, and what holds it back.
 */
final class ConflictSentence {
  private static final int MOST_CAUSES = 2;

  private final List<Item> requirements = new ArrayList<>();
  private final List<Item> causes = new ArrayList<>();
  private final Places places;

  /** The items are in the order of {@link ConflictExplanation#items}. */
  ConflictSentence(List<Item> items, Places places) {
    this.places = places;
    for (Item item : items) {
      if (item.limit().isRequirement()) {
        requirements.add(item);
      } else if (!item.limit().isDefault()) {
        causes.add(item);
      }
    }
    if (causes.isEmpty()) {
      items.stream().filter(item -> item.limit().isDefault()).forEach(causes::add);
    }
  }

  String text() {
    if (requirements.isEmpty()) {
      return "The model's limits cannot all be met" + because() + ".";
    }
    Item first = requirements.get(0);
    int others = requirements.size() - 1;
    if (others > 0 && !first.isRepair()) {
      String all = Amounts.count(requirements.size(), "requirement");
      return placed(first) + ", one of " + all + " that cannot all be met" + because() + ".";
    }
    String rivals =
        switch (others) {
          case 0 -> "";
          case 1 -> " while " + placed(requirements.get(1));
          default -> " while " + Amounts.count(others, "other requirement") + " are met";
        };
    return placed(first) + ", but " + reach(first) + rivals + because() + ".";
  }

  /** The most that a requirement can have while all else in the conflict holds. */
  private static String reach(Item item) {
    Limit limit = item.limit();
    String verb =
        switch (limit.kind()) {
          case NODE_LOW -> "arrive";
          case NODE_HIGH -> "leave";
          case ARC_MIN -> "flow";
          case ARC_MAX -> "flow backwards";
        };
    if (item.eased() * limit.value() <= 0) {
      return "nothing can " + verb;
    }
    String most = Amounts.apartFrom(Math.abs(item.eased()), Math.abs(limit.value()));
    return "at most " + most + " can " + verb;
  }

  private String because() {
    if (causes.isEmpty()) {
      boolean alone = requirements.size() == 1 && requirements.get(0).limit().isNode();
      return alone ? ": no arc changes its balance" : "";
    }
    int named = causes.size() <= MOST_CAUSES ? causes.size() : 1;
    List<String> parts = new ArrayList<>();
    for (Item cause : causes.subList(0, named)) {
      parts.add(placed(cause));
    }
    if (named < causes.size()) {
      parts.add(Amounts.count(causes.size() - named, "more limit") + " play a part");
    }
    return ": " + String.join(", and ", parts);
  }

  private String placed(Item item) {
    return item.statement() + " (" + places.line(item.limit().origin()) + ")";
  }
}
