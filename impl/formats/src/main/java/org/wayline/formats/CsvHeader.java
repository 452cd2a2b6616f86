/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The row of a table that names its columns. */
final class CsvHeader {
    private final List<Cell> cells;
    private final List<Optional<Heading>> headings;

    CsvHeader(List<Cell> cells) {
        this.cells = cells;
        headings = new ArrayList<>(cells.stream().map(cell -> Heading.of(cell.text())).toList());
        separateRouterId(EndFields.FIRST);
        separateRouterId(EndFields.SECOND);
    }

    /** "A router id" names the node only if no other column does, that of a site aside. */
    private void separateRouterId(EndFields end) {
        if (headings.stream().flatMap(Optional::stream).anyMatch(heading -> heading.field() == end.name()
                && heading.rank() < Field.RANK_OF_SITES && heading.as(end.routerId()).isEmpty())) {
            headings.replaceAll(known -> known.map(heading -> heading.field() == end.name()
                ? heading.as(end.routerId()).orElse(heading) : heading));
        }
    }

    List<String> names() {
        return cells.stream().map(Cell::text).toList();
    }

    int line() {
        return cells.getFirst().line();
    }

    /** Tells whether this row names both ends of a link. A row of data like "A,B,10G" does not. */
    boolean namesBothEnds() {
        var source = column(Field.SOURCE);
        return source.isPresent() && column(Field.DESTINATION).isPresent()
            && (cells.get(source.orElseThrow()).text().length() > 1
                || names().stream().noneMatch(name -> !name.isEmpty() && Character.isDigit(name.charAt(0))));
    }

    /** Returns this header joined with the row below it, if that row holds nothing but units. */
    Optional<CsvHeader> withUnits(List<Cell> below) {
        if (below.isEmpty() || below.size() > cells.size()) {
            return Optional.empty();
        }
        var joined = new ArrayList<>(cells);
        boolean found = false;
        for (int i = 0; i < below.size(); i++) {
            if (below.get(i).hasValue() && headings.get(i).isPresent()) {
                var heading = headings.get(i).orElseThrow();
                var unit = heading.field().dimension().unit(below.get(i).text());
                if (unit.isEmpty() || heading.unit().isPresent() && !heading.unit().equals(unit)) {
                    return Optional.empty();
                }
                found = true;
                if (heading.unit().isEmpty()) {
                    joined.set(i, new Cell(heading.text() + " " + below.get(i).text(), line()));
                }
            }
        }
        return found ? Optional.of(new CsvHeader(joined)) : Optional.empty();
    }

    /** Picks a column for each wanted field that has one, and warns of the columns that are left. */
    Map<Integer, Heading> choose(Set<Field> wanted, Warnings warnings) {
        var chosen = new TreeMap<Integer, Heading>();
        wanted.forEach(field -> column(field).ifPresent(index -> chosen.put(index, headings.get(index).orElseThrow())));
        for (int i = 0; i < cells.size(); i++) {
            var cell = cells.get(i);
            if (chosen.containsKey(i) || cell.text().isEmpty()) {
                continue;
            }
            headings.get(i).ifPresent(heading -> chosen.values().stream()
                .filter(rival -> rival.field() == heading.field() && rival.rank() == heading.rank()
                    && rival.field() != Field.ID && rival.field() != Field.STATE)
                .forEach(rival -> {
                    throw cell.error("column", "means the same as " + Errors.quote(rival.text()) + "; rename one");
                }));
            warnings.add("a column is ignored", "column", Errors.quote(cell.text()));
        }
        return chosen;
    }

    private Optional<Integer> column(Field field) {
        return IntStream.range(0, cells.size()).boxed()
            .filter(index -> headings.get(index).filter(heading -> heading.field() == field).isPresent())
            .min(Comparator.comparingInt(index -> headings.get(index).orElseThrow().rank()));
    }
}
