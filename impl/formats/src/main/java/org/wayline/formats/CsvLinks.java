/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.wayline.api.network.Network;

/** Writes a network's links for a spreadsheet, one direction per row. {@link NetworkFiles#read} reads them back. */
public final class CsvLinks {
    static final List<String> HEADER = Stream.of(Stream.of("id", "source", "destination"),
        Stream.of(Metric.values()).map(Metric::leaf), Stream.of("enabled", "direction"))
        .flatMap(Function.identity()).toList();

    private static final CSVFormat ROW = CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();

    private CsvLinks() {
    }

    /** Returns the file's text. A name that a spreadsheet would run as a formula gets a leading apostrophe. */
    public static String write(Network network) {
        var out = new StringBuilder(String.join(",", HEADER)).append('\n');
        for (var link : network.links()) {
            var cells = new ArrayList<Object>();
            Stream.of(link.id(), link.source(), link.destination()).map(FormulaGuard::protect).forEach(cells::add);
            Stream.of(Metric.values()).map(metric -> metric.of(link)).forEach(cells::add);
            cells.add(link.up());
            cells.add("one-way");
            out.append(ROW.format(cells.toArray())).append('\n');
        }
        return out.toString();
    }
}
