package org.quasitree.editor.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.quasitree.editor.Background;
import org.quasitree.editor.Session;
import org.quasitree.lang.syntax.Span;
import org.quasitree.lang.syntax.Statement;

/** Shows each line's result at its end. */
@NonNullByDefault({})
public final class ResultMinings extends AbstractCodeMiningProvider {
  /** The platform places each one on the UI thread. Past this many, only the hover tells. */
  private static final int MOST_MININGS = 2000;

  private static final String GAP = "   ";

  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    Optional<Session> session = Session.of(viewer);
    if (session.isEmpty() || !Answers.hasAny(viewer)) {
      return CompletableFuture.completedFuture(List.of());
    }
    // While the text is ahead of its answer this stays open, and so what shows is left in place.
    CompletableFuture<List<? extends ICodeMining>> future = new CompletableFuture<>();
    Answers.of(viewer).ifPresent(answer -> provide(session.get(), answer, future));
    return future;
  }

  /** The platform changes what it paints on whichever thread completes the future. */
  private void provide(
      Session session, Answer answer, CompletableFuture<List<? extends ICodeMining>> future) {
    Consumer<IProgressMonitor> work =
        monitor -> {
          List<ICodeMining> minings = minings(answer);
          session.later(
              () -> {
                if (Answers.of(session.viewer()).filter(now -> now == answer).isPresent()) {
                  future.complete(minings);
                }
              });
        };
    new Background("Summing up results", work).schedule();
  }

  private List<ICodeMining> minings(Answer answer) {
    List<ICodeMining> minings = new ArrayList<>();
    IDocument text = new Document(answer.parsed().text());
    for (Statement statement : answer.parsed().allStatements()) {
      String summary = minings.size() < MOST_MININGS ? Summaries.of(answer, statement) : "";
      if (!summary.isEmpty()) {
        Span span = statement.span();
        int line = statement instanceof Statement.Scenario ? span.line() : span.endLine();
        try {
          minings.add(new Summary(text, line - 1, GAP + summary));
        } catch (BadLocationException e) {
          throw new IllegalStateException("a statement lies outside its own text", e);
        }
      }
    }
    return minings;
  }

  private final class Summary extends LineEndCodeMining {
    Summary(IDocument text, int line, String label) throws BadLocationException {
      super(text, line, ResultMinings.this);
      setLabel(label);
    }
  }
}
