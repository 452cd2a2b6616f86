/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;

/** Writes a network's links for a spreadsheet, one direction per row. {@link NetworkFiles#read} reads them back. */
public final class CsvLinks {
    private static final List<String> HEADER = Stream.of(Stream.of("id", "source", "destination"),
        Metric.BASIC.stream().map(Metric::leaf), Stream.of("enabled", "direction"))
        .flatMap(Function.identity()).toList();
    /** The header for a network that has values of MPLS routers. */
    private static final List<String> ROUTER_HEADER = Stream.of(HEADER.stream(), RouterLeaves.OF_LINK.stream(),
        RouterLeaves.OF_NODE.stream().map("source-"::concat), RouterLeaves.OF_NODE.stream().map("destination-"::concat))
        .flatMap(Function.identity()).toList();

    private static final CSVFormat ROW = CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();

    private CsvLinks() {
    }

    /** Returns the file's text. A name that a spreadsheet would run as a formula gets a leading apostrophe. */
    public static String write(Network network) {
        boolean routers = RouterLeaves.anyIn(network);
        var ends = network.nodes().stream().collect(Collectors.toMap(Node::id, node -> RouterLeaves.of(node.router())));
        var further = further(group -> Metric.anyUnusual(group, network));
        var out = new StringBuilder(String.join(",", header(routers, further))).append('\n');
        for (var link : network.links()) {
            var cells = new ArrayList<Object>();
            Stream.of(link.id(), link.source(), link.destination()).map(FormulaGuard::protect).forEach(cells::add);
            Metric.BASIC.stream().map(metric -> metric.of(link)).forEach(cells::add);
            cells.add(link.up());
            cells.add("one-way");
            if (routers) {
                cells.addAll(cells(RouterLeaves.OF_LINK, RouterLeaves.of(link)));
                cells.addAll(cells(RouterLeaves.OF_NODE, ends.get(link.source())));
                cells.addAll(cells(RouterLeaves.OF_NODE, ends.get(link.destination())));
            }
            further.forEach(metric -> cells.add(metric.of(link)));
            out.append(ROW.format(cells.toArray())).append('\n');
        }
        return out.toString();
    }

    /** Tells whether these are the headings of an export. */
    static boolean isHeader(List<String> names) {
        return names.equals(header(names.containsAll(ROUTER_HEADER),
            further(group -> names.contains(group.getFirst().leaf()))));
    }

    /** Returns the last columns, which come in groups. */
    private static List<Metric> further(Predicate<List<Metric>> present) {
        return Stream.of(Metric.SHARE, Metric.GRADE).filter(present).flatMap(List::stream).toList();
    }

    private static List<String> header(boolean routers, List<Metric> further) {
        return Stream.concat((routers ? ROUTER_HEADER : HEADER).stream(), further.stream().map(Metric::leaf)).toList();
    }

    private static List<Object> cells(List<String> names, Map<String, Object> leaves) {
        return names.stream().<Object>map(name -> switch (leaves.getOrDefault(name, "")) {
            case Long bits when "affinity".equals(name) -> RouterNotation.hex(bits);
            // With commas or spaces between them, a spreadsheet would take 100 and 200 for one number.
            case List<?> items -> items.stream().map(String::valueOf).collect(Collectors.joining(";"));
            case String text -> FormulaGuard.protect(text);
            case Object number -> number;
        }).toList();
    }
}
