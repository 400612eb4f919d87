package org.quasitree.importers.grid;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.importers.grid.Row.Kind;
import org.quasitree.io.text.Decimals;
import org.quasitree.io.text.Names;

/** Turns a workbook's cells into a row's. A formula gives the value that is stored with it. */
final class SheetCells {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
  private static final Pattern DATE_PART = Pattern.compile("[dmyhDMYH]");
  private static final Pattern ESCAPE = Pattern.compile("_x(00\\p{XDigit}{2})_");
  private static final Pattern ERROR =
      Pattern.compile("#(N/A|NAME\\?|(NULL|DIV/0|VALUE|REF|NUM|SPILL|CALC)!)");

  private final Map<String, Kind> kindOfFormat = new HashMap<>();
  private final boolean formulasStoreText;

  SheetCells(boolean formulasStoreText) {
    this.formulasStoreText = formulasStoreText;
  }

  void add(@Nullable Cell cell, Row row) {
    if (cell == null) {
      row.add("", Kind.TEXT);
      return;
    }
    Object value = cell.getValue();
    String raw = Objects.toString(cell.getRawValue(), "");
    if (value instanceof BigDecimal number) {
      addNumber(cell, number, row);
    } else if (cell.getType() == CellType.ERROR || ERROR.matcher(raw).matches()) {
      row.add("it holds the error " + Names.quote(raw), Kind.FAULT);
    } else if (value == null
        && cell.getFormula() != null
        && (!formulasStoreText || cell.getRawValue() == null)) {
      row.add(
          "its formula has no stored value; open the workbook in a spreadsheet and save it",
          Kind.FAULT);
    } else {
      row.add(unescaped(Objects.toString(value, "")), Kind.TEXT);
    }
  }

  /** A workbook spells a character that XML cannot hold as, for example, _x000D_. */
  private static String unescaped(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private void addNumber(Cell cell, BigDecimal number, Row row) {
    Kind kind = kindOfFormat.computeIfAbsent(format(cell), SheetCells::kind);
    double value = Decimals.parse(number.toString());
    if (Double.isNaN(value)) {
      row.add(Decimals.fault(number.toString()), Kind.FAULT);
    } else if (kind == Kind.DATE && value >= 0 && value < 3e6) {
      LocalDateTime time = cell.asDate();
      boolean midnight = time.toLocalTime().equals(LocalTime.MIDNIGHT);
      row.add(midnight ? time.toLocalDate().toString() : time.toString(), kind);
    } else {
      row.add(Decimals.format(value), kind == Kind.DATE ? Kind.NUMBER : kind);
    }
  }

  /** Returns a cell's number format; for the built-in ones, only as much as tells their kind. */
  private static String format(Cell cell) {
    String format = cell.getDataFormatString();
    Integer id = cell.getDataFormatId();
    if (format != null || id == null) {
      return Objects.toString(format, "");
    }
    return id >= 14 && id <= 22 ? "d" : id == 9 || id == 10 ? "%" : "";
  }

  private static Kind kind(String format) {
    String codes = LITERALS.matcher(format).replaceAll("");
    if (DATE_PART.matcher(codes).find() && !codes.matches(".*([#?]|0[.,]0|^0).*")) {
      return Kind.DATE;
    }
    return codes.contains("%") ? Kind.PERCENTAGE : Kind.NUMBER;
  }
}
