/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Limit;

/** A sheet with a source and a destination on each row, among the titles, notes and totals that people add. */
final class CsvTable {
    private static final String DELIMITERS = ",;\t|";
    private static final int HEADER_WITHIN_ROWS = 50;
    private static final int HEADER_WITHIN_CHARACTERS = 1 << 16;
    private static final Pattern SEPARATOR = Pattern.compile("\\s*+\"?sep=([^\"\\n])", Pattern.CASE_INSENSITIVE);
    private static final Pattern RULE = Pattern.compile("[-=_:]+");
    private static final Pattern TOTAL = Pattern.compile("(grand |sub.?)?(totals?|sum|summe|average|count)\\b.*");

    private final List<Row> rows = new ArrayList<>();
    private final Warnings warnings;
    private final DecimalMarks marks;
    private final CsvHeader header;
    private final Map<Integer, Heading> columns;

    private record Layout(char delimiter, CsvHeader header) {
    }

    private CsvTable(char delimiter, CsvHeader header, Set<Field> wanted, Warnings warnings) {
        this.header = header;
        this.warnings = warnings;
        marks = new DecimalMarks(delimiter == ',', warnings);
        columns = header.choose(wanted, warnings);
    }

    static boolean hasHeader(String text) {
        return layout(text).isPresent();
    }

    static CsvTable read(String text, Set<Field> wanted, Warnings warnings) {
        var layout = layout(text).orElseThrow(() -> noHeader(text));
        var records = new CsvRecords(text, layout.delimiter());
        var cells = records.next();
        while (!cells.isEmpty() && cells.getFirst().line() <= layout.header().line()) {
            cells = records.next();
        }
        var withUnits = layout.header().withUnits(cells);
        var table = new CsvTable(layout.delimiter(), withUnits.orElse(layout.header()), wanted, warnings);
        table.readRows(withUnits.isPresent() ? records.next() : cells, records);
        return table;
    }

    List<Row> rows() {
        return rows;
    }

    CsvHeader header() {
        return header;
    }

    Quantities quantities(Optional<DelayUnit> delayUnit) {
        return new Quantities(marks, delayUnit, warnings);
    }

    /** The delimiter is the one under which some row names both ends. */
    private static Optional<Layout> layout(String text) {
        var head = text.substring(0, Math.min(text.length(), HEADER_WITHIN_CHARACTERS));
        var stated = SEPARATOR.matcher(head);
        return ((stated.lookingAt() ? stated.group(1) : "") + DELIMITERS).chars().distinct()
            .mapToObj(delimiter -> layout(head, (char) delimiter)).flatMap(Optional::stream).findFirst();
    }

    private static Optional<Layout> layout(String head, char delimiter) {
        try {
            return Stream.generate(new CsvRecords(head, delimiter)::next).limit(HEADER_WITHIN_ROWS)
                .filter(cells -> cells.size() > 1).map(CsvHeader::new).filter(CsvHeader::namesBothEnds).findFirst()
                .map(header -> new Layout(delimiter, header));
        } catch (InvalidInputException e) {
            // Under a wrong delimiter, quotation marks need not balance.
            return Optional.empty();
        }
    }

    private static InvalidInputException noHeader(String text) {
        var content = text.stripLeading();
        return Errors.at(Errors.lineAt(text, text.length() - content.length()), "the file begins with "
            + Errors.quote(content.lines().findFirst().orElse("")) + ", and is neither in a known format nor a table "
            + "with a header that names both ends, such as 'from,to,capacity' or 'A end;Z end;speed'");
    }

    private void readRows(List<Cell> first, CsvRecords records) {
        var names = header.names();
        Cell note = null;
        int count = 0;
        for (var cells = first; !cells.isEmpty(); cells = records.next()) {
            var filled = cells.stream().filter(cell -> !cell.text().isEmpty()).toList();
            var lead = filled.getFirst();
            Limit.ROWS.check(++count, lead.line());
            boolean comment = lead.equals(cells.getFirst()) && lead.text().startsWith("#")
                && (filled.size() == 1 || lead.text().startsWith("# "));
            if (comment || filled.stream().allMatch(cell -> RULE.matcher(cell.text()).matches())
                    || names.equals(cells.stream().map(Cell::text).toList())) {
                continue;
            }
            var row = row(cells);
            var missing = Stream.of(Field.SOURCE, Field.DESTINATION).filter(end -> row.name(end).isEmpty()).findFirst();
            if (missing.isEmpty()) {
                refuseNoteAbove(note);
                refuseSurplus(cells, names.size());
                rows.add(row);
            } else if (TOTAL.matcher(lead.lowerCase()).matches() || filled.size() == 1) {
                warnings.add("a note or a total is skipped", lead);
                // Among the rows, a lone word may be a link that lost the rest of its cells.
                boolean sentence = lead.text().contains(" ") && DELIMITERS.chars().allMatch(
                    delimiter -> lead.text().indexOf(delimiter) < 0);
                note = note != null || sentence || TOTAL.matcher(lead.lowerCase()).matches() ? note : lead;
            } else {
                throw lead.error("the row that begins with",
                    "has no " + missing.orElseThrow().name().toLowerCase(Locale.ROOT));
            }
        }
    }

    private static void refuseNoteAbove(Cell note) {
        if (note != null) {
            throw note.error("the row", "does not name two ends; complete it, or begin it with # to make it a comment");
        }
    }

    private static void refuseSurplus(List<Cell> cells, int width) {
        if (cells.size() > width) {
            throw cells.getLast().error("the value", "is in column " + cells.size() + ", but the header has " + width
                + "; name that column, or put quotation marks around a value that contains the delimiter");
        }
    }

    private Row row(List<Cell> cells) {
        var row = new Row(cells.getFirst().line());
        columns.forEach((index, heading) -> {
            if (index < cells.size()) {
                var cell = cells.get(index);
                row.put(heading, FormulaGuard.protectedText(cell.text()).map(text -> new Cell(text, cell.line()))
                    .orElse(cell));
                if (heading.field().dimension() != Dimension.NONE) {
                    marks.observe(heading.field(), cell);
                }
            }
        });
        return row;
    }
}
