/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.wayline.api.Limit;

/** The rows of delimited text that are not blank, with tidy cells that know their line. */
final class CsvRecords {
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    CsvRecords(String text, char delimiter) {
        Limit.CELLS.check(text.chars().filter(ch -> ch == delimiter || ch == '\n').count());
        try {
            parser = CSVParser.parse(text, CSVFormat.RFC4180.builder().setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true).setTrailingData(true).get());
        } catch (IOException e) {
            throw new UncheckedIOException("a string cannot fail to open", e);
        }
        records = parser.iterator();
    }

    /** Returns the next row without the empty cells at its end, or an empty list after the last row. */
    List<Cell> next() {
        var cells = new ArrayList<Cell>();
        while (cells.isEmpty()) {
            int line = (int) parser.getCurrentLineNumber() + 1;
            try {
                if (!records.hasNext()) {
                    break;
                }
            } catch (UncheckedIOException e) {
                throw Errors.at(line, "a quotation mark (\") is opened and never closed", e);
            }
            for (var text : records.next().values()) {
                if (cells.size() < Limit.VALUES.most() || !text.isBlank()) {
                    cells.add(cell(text, line));
                    Limit.VALUES.check(cells.size(), line);
                }
            }
            while (!cells.isEmpty() && cells.getLast().text().isEmpty()) {
                cells.removeLast();
            }
        }
        return cells;
    }

    private static Cell cell(String text, int line) {
        return FormulaGuard.protectedText(text).isPresent() ? new Cell(text, line) : new Cell(text, line).tidy();
    }
}
