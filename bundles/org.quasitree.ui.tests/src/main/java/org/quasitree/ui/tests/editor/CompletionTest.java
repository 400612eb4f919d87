package org.quasitree.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.jface.text.source.ISourceViewer;
import org.junit.jupiter.api.Test;

class CompletionTest extends EditorCase {
  /** Puts a line in place of the last one, completes it at its bar, and returns the proposals. */
  private List<String> complete(String line, String chosen, String result) throws Exception {
    replace("#here", line.replace("|", "") + " #here");
    moveTo(line + " #here");
    List<String> proposals = choose(ISourceViewer.CONTENTASSIST_PROPOSALS, chosen);
    replace(result + " #here", "#here");
    return proposals;
  }

  @Test
  void keywordsAreThoseThatFitThePlace() throws Exception {
    open("node a\n#here\n");
    assertEquals(List.of("minimize", "maximize"), complete("m|", "maximize", "maximize"));
    assertEquals(
        List.of("supply", "demand", "free"), complete("node b |", "demand", "node b demand "));
    assertEquals(
        List.of("gain", "draw", "min", "max"),
        complete("arc a -> * cost 1 |", "max", "arc a -> * cost 1 max "));
  }

  @Test
  void nodesAndParamsComeFromAllTheFilesOfTheModel() throws Exception {
    project.save("routes.csv", "from,to\nLong Lake,Mill\n");
    project.save("common.gnet", "param toll = 4\nfor i in 1..2 { node Lock[i] }");
    open(
        """
        include "common.gnet"
        include "routes.csv"
        for t in 1..2 {
          node Lake[t]
          #here
        }
        """);
    assertEquals(
        List.of("Lake[t]", "Lock[]", "\"Long Lake\""),
        complete("arc l|", "\"Long", "arc \"Long Lake\""));
    assertEquals(
        List.of("t", "toll"),
        complete("arc * -> * cost 2 * t|", "toll", "arc * -> * cost 2 * toll"));
    assertEquals(List.of("node", "arc", "for"), complete("|", "arc", "arc "));
  }

  @Test
  void includePathsAreCompletedFolderByFolder() throws Exception {
    project.save("data/arcs.csv", "from,to\na,b\n");
    project.save("data/nodes.csv", "node,supply\na,0\n");
    project.save("demo.txt", "");
    open("#here\n");
    assertEquals(
        List.of("\"demo.txt\"", "\"data/\""),
        complete("include \"d|\"", "\"data", "include \"data/\""));
    complete("include \"data/|\"", "\"data/nodes", "include \"data/nodes.csv\"");
  }
}
