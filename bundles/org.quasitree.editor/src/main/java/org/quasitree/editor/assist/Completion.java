package org.quasitree.editor.assist;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.quasitree.editor.LineReading;
import org.quasitree.editor.Session;
import org.quasitree.lang.syntax.Span;
import org.quasitree.lang.syntax.Token;

/** Completes keywords, nodes, params and paths. The Generic Editor calls it off the UI thread. */
@NonNullByDefault({})
public final class Completion implements IContentAssistProcessor {
  private static final int MOST_PROPOSALS = 500;

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    Optional<Session> session = Session.of(viewer);
    IDocument document = viewer.getDocument();
    if (session.isEmpty() || document == null) {
      return new ICompletionProposal[0];
    }
    try {
      IRegion line = document.getLineInformationOfOffset(offset);
      String text = document.get(line.getOffset(), line.getLength());
      return propose(session.get(), text, line.getOffset(), offset - line.getOffset())
          .toArray(ICompletionProposal[]::new);
    } catch (BadLocationException editedMeanwhile) {
      return new ICompletionProposal[0];
    }
  }

  private static Stream<Proposal> propose(Session session, String line, int lineStart, int caret) {
    LineReading whole = new LineReading(line);
    if (caret > whole.commentStart()) {
      return Stream.empty();
    }
    int start = caret;
    int rest = 0;
    for (LineReading.Part part : whole.parts()) {
      Span span = part.token().span();
      if (part.token().kind() != Token.Kind.SIGN
          && span.column() <= caret
          && caret < span.endColumn()) {
        start = span.column() - 1;
        // The rest of a string is replaced, lest its closing quote be left over.
        rest = part.token().kind() == Token.Kind.STRING ? span.endColumn() - 1 - caret : 0;
      }
    }
    String typed = line.substring(start, caret);
    int offset = lineStart + start;
    int following = rest;
    Set<String> seen = new HashSet<>();
    return new Candidates(session, offset)
        .after(new LineReading(line.substring(0, start)), typed)
        .filter(candidate -> candidate.continues(typed) && seen.add(candidate.text()))
        .limit(MOST_PROPOSALS)
        .map(candidate -> new Proposal(candidate, offset, typed.length(), following));
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
