/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.wayline.api.Limit;
import org.wayline.api.network.Link;

/** Reads the graph and demand files of REPETITA (Gay, Schaus and Vissicchio, arXiv:1710.08665). */
final class RepetitaReader implements FormatReader {
    /** No terrestrial link takes longer than this many milliseconds; in microseconds it is only 60 km. */
    private static final long LONGEST_DELAY_MS = 300;

    private final NetworkBuilder builder;
    private final Optional<DelayUnit> delayUnit;
    private List<String> nodes;
    private double longestDelay;

    RepetitaReader(NetworkBuilder builder, Optional<DelayUnit> delayUnit) {
        this.builder = builder;
        this.delayUnit = delayUnit;
    }

    @Override
    public void read(String text) {
        var lines = new WordLines(text, "");
        if (startsSection(lines.peek(), "DEMANDS")) {
            throw Errors.at(lines.line(), "this file holds demands; import the graph file, and give this one with it");
        }
        section(lines, "NODES", "label x y", Limit.NODES, words -> {
            builder.addNode(words.get(0));
            builder.plot(words.get(0).text(), words.get(1), words.get(2));
        });
        nodes = builder.nodeIds();
        section(lines, "EDGES", "label src dest weight bw delay", Limit.LINKS, this::edge);
        if (startsSection(lines.peek(), "DEMANDS")) {
            demands(lines);
        }
        expectEnd(lines);
        warnOfDelayUnit();
    }

    /** Reads demands, whose ends are positions in the list of the nodes that the builder holds. */
    void readDemands(String text) {
        nodes = builder.nodeIds();
        var lines = new WordLines(text, "");
        demands(lines);
        expectEnd(lines);
    }

    private void edge(List<Cell> words) {
        var draft = new LinkDraft(words.get(0).line(), LinkDraft.Direction.ONE_WAY);
        draft.setId(words.get(0).text());
        draft.set(Metric.IGP, BigDecimal.valueOf(words.get(3).wholeNumber("weight", 1, Link.MAX_METRIC)), words.get(3));
        draft.set(Metric.CAPACITY, words.get(4).number("bw"), words.get(4));
        var delay = words.get(5).number("delay");
        draft.set(Metric.DELAY, inMilliseconds() ? delay.movePointRight(3) : delay, words.get(5));
        longestDelay = Math.max(longestDelay, delay.doubleValue());
        builder.addDistinctLink(node("src", words.get(1)), node("dest", words.get(2)), draft);
    }

    private void demands(WordLines lines) {
        section(lines, "DEMANDS", "label src dest bw", Limit.DEMANDS,
            words -> builder.addDemand(Optional.of(words.get(0)), node("src", words.get(1)), node("dest", words.get(2)),
                words.get(3).number("bw"), words.get(3)));
    }

    private Cell node(String field, Cell position) {
        int index = (int) position.wholeNumber(field + ", a position in the list of nodes,", 0, nodes.size() - 1);
        return new Cell(nodes.get(index), position.line());
    }

    private boolean inMilliseconds() {
        return delayUnit.equals(Optional.of(DelayUnit.MS));
    }

    private void warnOfDelayUnit() {
        var longest = BigDecimal.valueOf(longestDelay).stripTrailingZeros().toPlainString();
        if (delayUnit.isEmpty() && longestDelay > 0 && longestDelay <= LONGEST_DELAY_MS) {
            builder.warnings().add("the delays are read as microseconds, but look like milliseconds (the longest is "
                + longest + "); if they are, import with delay-unit ms");
        } else if (inMilliseconds() && longestDelay > LONGEST_DELAY_MS) {
            builder.warnings().add("the delays are read as milliseconds, but look like microseconds (the longest is "
                + longest + "); if they are, import with delay-unit us");
        }
    }

    private static boolean startsSection(List<Cell> words, String name) {
        return words.size() == 2 && words.get(0).text().equalsIgnoreCase(name);
    }

    private static void section(WordLines lines, String name, String columns, Limit limit, Consumer<List<Cell>> entry) {
        var start = lines.next();
        if (!startsSection(start, name)) {
            throw Errors.at(lines.line(), "expected '" + name + "' and a count, but found " + WordLines.quote(start)
                + "; is the count above it too low?");
        }
        long count = start.get(1).wholeNumber(name, "NODES".equals(name) ? 1 : 0, limit.most());
        var heading = lines.peek();
        if (heading.size() > 1 && "label".equals(heading.get(0).lowerCase())
                && Character.isLetter(heading.get(1).text().charAt(0))) {
            lines.next();
        }
        int width = columns.split(" ").length;
        for (int i = 0; i < count; i++) {
            var words = lines.next();
            if (words.size() != width) {
                throw Errors.at(lines.line(), "expected '" + columns + "' for entry " + (i + 1) + " of the " + count
                    + " " + name + ", but found " + WordLines.quote(words));
            }
            entry.accept(words);
        }
    }

    private static void expectEnd(WordLines lines) {
        if (!lines.peek().isEmpty()) {
            throw Errors.at(lines.line(), WordLines.quote(lines.peek()) + " is one entry more than the count says");
        }
    }
}
