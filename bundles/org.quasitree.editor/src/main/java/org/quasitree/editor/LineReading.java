package org.quasitree.editor;

import java.util.ArrayList;
import java.util.List;
import org.quasitree.lang.syntax.Lexer;
import org.quasitree.lang.syntax.Spelling;
import org.quasitree.lang.syntax.Token;

/**
 * One line, read without the rest of its file: the part that each token plays, and what could come
 * next. No keyword is reserved, so only this tells the two words of {@code cost cost} apart.
 */
public final class LineReading {
  /** What belongs at a place in a line. */
  public enum Slot {
    STATEMENT,
    /** The name of a new node. */
    NEW_NODE,
    /** The name of a new param, loop variable or scenario. */
    NEW_WORD,
    /** An arc's end, or its name. */
    END,
    VALUE,
    PATH,
    IMPORTER,
    ENCODING,
    DECIMAL,
    /** What goes on after a whole name or value: a sign, or one of the {@link #keywords}. */
    KEYWORD
  }

  /** A token, the slot that it fills, and whether it is a keyword there. */
  public record Part(Token token, Slot slot, boolean keyword) {}

  private final List<Part> parts = new ArrayList<>();
  private final List<String> keywords = new ArrayList<>();
  private final int commentStart;
  private Slot next = Slot.STATEMENT;
  private int brackets;

  /** Reads a line, or the start of one. */
  public LineReading(String line) {
    Lexer lexer = new Lexer(line, 1);
    Token token = lexer.next();
    while (token.kind() != Token.Kind.LINE_END) {
      Token following = lexer.next();
      Slot slot = next;
      parts.add(new Part(token, slot, read(token, following)));
      token = following;
    }
    commentStart = token.span().column() - 1;
  }

  /** Returns the tokens in order. */
  public List<Part> parts() {
    return parts;
  }

  /** Returns the offset of the comment, or the line's length if there is none. */
  public int commentStart() {
    return commentStart;
  }

  /** Returns what belongs after the last token. */
  public Slot next() {
    return next;
  }

  /** Returns the keywords that the statement can still take. */
  public List<String> keywords() {
    return brackets > 0 ? List.of() : keywords;
  }

  /** Moves past a token, and returns whether it is a keyword. */
  private boolean read(Token token, Token following) {
    boolean word = token.kind() == Token.Kind.WORD;
    if (token.kind() == Token.Kind.SIGN) {
      sign(token.text());
    } else if (word && next == Slot.STATEMENT && startsStatement(token, following)) {
      statement(token.text());
      return true;
    } else if (word && next == Slot.KEYWORD && keywords().contains(token.text())) {
      keyword(token.text());
      return true;
    } else {
      boolean mark = next == Slot.DECIMAL && (token.is("point") || token.is("comma"));
      next = Slot.KEYWORD;
      return mark;
    }
    return false;
  }

  /** In a scenario, and in a list that goes on, a line can start with a param of any name. */
  private static boolean startsStatement(Token token, Token following) {
    return Spelling.STATEMENTS.contains(token.text())
        && !following.is("=")
        && !following.is(",")
        && !following.is("]");
  }

  private void statement(String keyword) {
    next =
        switch (keyword) {
          case "node" -> Slot.NEW_NODE;
          case "arc" -> Slot.END;
          case "include" -> Slot.PATH;
          case "param", "for", "scenario" -> Slot.NEW_WORD;
          default -> Slot.KEYWORD;
        };
    keywords.addAll(
        switch (keyword) {
          case "node" -> Spelling.BALANCES;
          case "include" -> Spelling.INCLUDE_OPTIONS;
          case "for" -> List.of("in");
          default -> List.<String>of();
        });
  }

  private void keyword(String keyword) {
    keywords.removeAll(Spelling.BALANCES.contains(keyword) ? Spelling.BALANCES : List.of(keyword));
    next =
        switch (keyword) {
          case "free" -> Slot.KEYWORD;
          case "as" -> Slot.IMPORTER;
          case "encoding" -> Slot.ENCODING;
          case "decimal" -> Slot.DECIMAL;
          default -> Slot.VALUE;
        };
  }

  private void sign(String sign) {
    switch (sign) {
      case "{", "}" -> {
        next = Slot.STATEMENT;
        keywords.clear();
      }
      case "[", "(" -> {
        brackets++;
        next = Slot.VALUE;
      }
      case "]", ")" -> {
        brackets = Math.max(0, brackets - 1);
        next = Slot.KEYWORD;
      }
      case "->" -> {
        keywords.addAll(Spelling.ATTRIBUTES);
        next = Slot.END;
      }
      case ":" -> next = Slot.END;
      default -> next = sign.equals("*") && next == Slot.END ? Slot.KEYWORD : Slot.VALUE;
    }
  }
}
