package org.quasitree.editor.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.quasitree.editor.Parsed;
import org.quasitree.editor.Pictures;
import org.quasitree.editor.Session;
import org.quasitree.lang.Edit;
import org.quasitree.lang.syntax.Hints;

/**
 * Offers to mend a misspelt or undeclared name on the caret's line. The Generic Editor itself adds
 * the fixes that belong to markers, such as the one that relaxes a limit.
 */
@NonNullByDefault({})
public final class QuickFixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    ISourceViewer viewer = context.getSourceViewer();
    IAnnotationModel model = viewer.getAnnotationModel();
    Optional<Session> session = Session.of(viewer);
    if (session.isEmpty() || model == null) {
      return new ICompletionProposal[0];
    }
    Parsed parsed = session.get().parsed();
    NameFixes fixes =
        new NameFixes(parsed, TextUtilities.getDefaultLineDelimiter(viewer.getDocument()));
    int line = parsed.index().lineOf(Math.max(0, context.getOffset()));
    List<Annotation> problems = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(problems::add);
    problems.removeIf(problem -> !canFix(problem) || model.getPosition(problem) == null);
    return problems.stream()
        .filter(problem -> parsed.index().lineOf(model.getPosition(problem).offset) == line)
        .sorted(Comparator.comparingInt(problem -> model.getPosition(problem).offset))
        .flatMap(problem -> fixes.of(problem.getText(), model.getPosition(problem)).stream())
        .distinct()
        .map(QuickFixes::proposal)
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    String message = Objects.toString(annotation.getText(), "");
    return (annotation instanceof LiveProblems.Live || LiveProblems.isTextMarker(annotation))
        && !annotation.isMarkedDeleted()
        && (Hints.suggestionIn(message).isPresent() || Hints.undeclaredIn(message).isPresent());
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  private static ICompletionProposal proposal(NameFixes.Fix fix) {
    Edit edit = fix.edit();
    return new CompletionProposal(
        edit.replacement(),
        edit.offset(),
        edit.length(),
        fix.caret(),
        Pictures.FIX.image(),
        fix.label(),
        null,
        null);
  }
}
