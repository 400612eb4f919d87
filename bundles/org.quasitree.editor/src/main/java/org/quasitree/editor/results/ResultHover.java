package org.quasitree.editor.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.editors.text.EditorsUI;
import org.quasitree.editor.Parsed;
import org.quasitree.lang.syntax.Name;
import org.quasitree.lang.syntax.Occurrence;
import org.quasitree.lang.syntax.Statement;
import org.quasitree.model.Network;
import org.quasitree.run.explain.Amounts;
import org.quasitree.solver.Optimal;

/** Explains the result of the line under the pointer, or of the arc's end that it rests on. */
@NonNullByDefault({})
public final class ResultHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  private static final int MOST_LISTED = 8;

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    Optional<Answer> answer = Answers.of(viewer);
    if (answer.isEmpty()) {
      return null;
    }
    Parsed parsed = answer.get().parsed();
    Optional<Occurrence> name = parsed.occurrenceAt(offset);
    Position word = name.isPresent() ? parsed.position(name.get().span()) : new Position(offset, 0);
    return new Region(word.offset, word.length);
  }

  @Override
  public String getHoverInfo2(ITextViewer viewer, IRegion region) {
    Optional<Answer> answer = Answers.of(viewer);
    if (region == null || answer.isEmpty() || answer.get().scenario().optimal().isEmpty()) {
      return null;
    }
    return answer
        .get()
        .statementAt(region.getOffset())
        .map(statement -> explain(answer.get(), statement, region.getOffset()))
        .orElse(null);
  }

  @Override
  @Deprecated
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  /** The text is plain, since a hover that is joined to a marker's shows any markup as it is. */
  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent ->
        new DefaultInformationControl(parent, EditorsUI.getTooltipAffordanceString(), null);
  }

  private static String explain(Answer answer, Statement statement, int offset) {
    Optimal optimal = answer.scenario().optimal().orElseThrow();
    Network network = optimal.network();
    Explanations words = new Explanations(optimal, answer.scenario().ranges());
    int[] arcs = answer.arcs(statement);
    int[] nodes = answer.nodes(statement);
    if (statement instanceof Statement.Arc arc) {
      if (covers(answer.parsed(), arc.tail(), offset)) {
        nodes = IntStream.of(arcs).map(network::tail).filter(end -> end >= 0).distinct().toArray();
      } else if (covers(answer.parsed(), arc.head(), offset)) {
        nodes = IntStream.of(arcs).map(network::head).filter(end -> end >= 0).distinct().toArray();
      }
    }
    if (nodes.length == 0 && arcs.length == 0) {
      return null;
    }
    List<String> lines =
        nodes.length > 0
            ? lines("Node", nodes, network::nodeName, words::node, words::briefNode)
            : lines("Arc", arcs, network::arcName, words::arc, words::briefArc);
    String scenario = "Scenario " + answer.scenario().name();
    lines.add(scenario + (answer.outdated() ? ", as it was before the latest changes." : "."));
    return String.join("\n", lines);
  }

  private static List<String> lines(
      String kind,
      int[] items,
      IntFunction<String> name,
      IntFunction<List<String>> full,
      IntFunction<String> brief) {
    List<String> lines = new ArrayList<>();
    if (items.length == 1) {
      lines.add(kind + " " + name.apply(items[0]));
      lines.addAll(full.apply(items[0]));
      return lines;
    }
    for (int item : Arrays.copyOf(items, Math.min(items.length, MOST_LISTED))) {
      lines.add(name.apply(item) + ": " + brief.apply(item));
    }
    if (items.length > MOST_LISTED) {
      lines.add("The Solution view has the other " + Amounts.of(items.length - MOST_LISTED) + ".");
    }
    return lines;
  }

  private static boolean covers(Parsed parsed, Name end, int offset) {
    return end != null && parsed.position(end.span()).includes(offset);
  }
}
