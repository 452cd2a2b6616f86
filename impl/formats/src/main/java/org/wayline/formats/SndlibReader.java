/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayline.api.Limit;

/** Reads SNDlib's native format (Orlowski, Pióro, Tomaszewski and Wessäly, ZIB-Report 07-15). */
final class SndlibReader implements FormatReader {
    // An entry's shape has a "w" for each word, and its parentheses.
    private static final Pattern NODE = Pattern.compile("w(\\(ww\\))?");
    private static final Pattern LINK = Pattern.compile("w\\(ww\\)wwww\\((ww)*\\)");
    private static final Pattern DEMAND = Pattern.compile("w\\(ww\\)www");
    private static final int FIRST_MODULE = 10;

    private final NetworkBuilder builder;
    private BigDecimal unitKbps;

    SndlibReader(NetworkBuilder builder) {
        this.builder = builder;
    }

    @Override
    public void read(String text) {
        var lines = new WordLines(text, "()");
        if (!lines.peek().isEmpty() && lines.peek().getFirst().text().startsWith("?")) {
            lines.next();
        }
        var sections = new HashSet<String>();
        for (var start = lines.next(); !start.isEmpty(); start = lines.next()) {
            if (!shape(start).matches("w\\(\\)?")) {
                throw Errors.at(lines.line(), "expected a section such as 'NODES (', not " + WordLines.quote(start));
            }
            sections.add(start.getFirst().lowerCase());
            if (start.size() == 2) {
                section(start.getFirst(), lines);
            }
        }
        if (builder.nodeIds().isEmpty() || !sections.contains("links")) {
            throw Errors.at(lines.line(), "the file ends without its nodes, or without a LINKS section");
        }
    }

    private void section(Cell name, WordLines lines) {
        int depth = 1;
        for (var words = lines.next(); depth > 1 || !")".equals(shape(words)); words = lines.next()) {
            if (words.isEmpty()) {
                throw name.error("section", "is never closed");
            }
            switch (name.lowerCase()) {
                case "meta" -> meta(words);
                case "nodes" -> node(words);
                case "links" -> link(words);
                case "demands" -> demand(words);
                default -> {
                    depth += shape(words).chars().map(ch -> ch == '(' ? 1 : ch == ')' ? -1 : 0).sum();
                    Limit.NESTING.check(depth, lines.line());
                }
            }
        }
    }

    private void meta(List<Cell> words) {
        var setting = words.stream().map(Cell::text).collect(Collectors.joining()).split("=", 2);
        if (setting.length == 2 && "unit".equalsIgnoreCase(setting[0]) && !setting[1].isEmpty()) {
            unitKbps = Dimension.BANDWIDTH.unit(setting[1])
                .orElseThrow(() -> words.getLast().error("unit", "is not one such as MBITPERSEC"));
        }
    }

    private void node(List<Cell> words) {
        expect(words, NODE, "id ( longitude latitude )");
        builder.addNode(words.get(0));
        if (words.size() > 1) {
            builder.plot(words.get(0).text(), words.get(2), words.get(3));
        }
    }

    private void link(List<Cell> words) {
        expect(words, LINK, "id ( source target ) capacity cost routing-cost setup-cost ( module cost ... )");
        var draft = new LinkDraft(words.get(0).line(), LinkDraft.Direction.UNSTATED);
        draft.setId(words.get(0).text());
        var capacity = Optional.of(words.get(5)).filter(cell -> cell.number("capacity").signum() != 0).or(() -> {
            var largest = IntStream.iterate(FIRST_MODULE, index -> index < words.size() - 1, index -> index + 2)
                .mapToObj(words::get).max(Comparator.comparing(cell -> cell.number("module capacity")));
            largest.ifPresent(cell -> builder.warnings().add("no capacity is installed, so the link's largest module "
                + "is assumed", "link", Errors.quote(words.get(0).text())));
            return largest;
        });
        capacity.ifPresent(cell -> draft.set(Metric.CAPACITY, kbps("capacity", cell), cell));
        builder.addDistinctLink(words.get(2), words.get(3), draft);
    }

    private void demand(List<Cell> words) {
        expect(words, DEMAND, "id ( source target ) routing-unit value hop-limit");
        builder.addDemand(Optional.of(words.get(0)), words.get(2), words.get(3), kbps("demand", words.get(6)),
            words.get(6));
    }

    private BigDecimal kbps(String field, Cell cell) {
        if (unitKbps == null) {
            builder.warnings().add("the file states no unit, so capacities and demands are read as Mbit/s");
            unitKbps = BigDecimal.valueOf(1000);
        }
        return cell.number(field).multiply(unitKbps);
    }

    private static String shape(List<Cell> words) {
        return words.stream().map(word -> "()".contains(word.text()) ? word.text() : "w").collect(Collectors.joining());
    }

    private static void expect(List<Cell> words, Pattern shape, String form) {
        if (!shape.matcher(shape(words)).matches()) {
            throw Errors.at(words.get(0).line(), "expected '" + form + "', but found " + WordLines.quote(words));
        }
    }
}
