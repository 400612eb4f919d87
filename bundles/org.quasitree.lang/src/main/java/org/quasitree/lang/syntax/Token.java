package org.quasitree.lang.syntax;

/**
 * One word, number or sign.
 *
 * @param text a word or a string's content in NFC, the message of an error, or else the source text
 */
public record Token(Kind kind, String text, Span span) {
  /** What a token is. Keywords are words: only their place makes them special. */
  public enum Kind {
    WORD,
    NUMBER,
    STRING,
    SIGN,
    ERROR,
    LINE_END,
    FILE_END
  }

  /** Returns whether this is the given sign or word. */
  public boolean is(String signOrWord) {
    return (kind == Kind.SIGN || kind == Kind.WORD) && text.equals(signOrWord);
  }

  /** Returns whether a node or an arc can be called this. */
  public boolean isName() {
    return kind == Kind.STRING
        || kind == Kind.WORD && !text.equals("inf")
        || kind == Kind.NUMBER && Spelling.isDigits(text);
  }

  boolean endsStatement() {
    return kind == Kind.LINE_END || kind == Kind.FILE_END || is("}");
  }

  String describe() {
    return switch (kind) {
      case LINE_END -> "the end of the line";
      case FILE_END -> "the end of the file";
      case STRING -> Spelling.quote(Spelling.abridge(text));
      default -> "'" + Spelling.abridge(text) + "'";
    };
  }
}
