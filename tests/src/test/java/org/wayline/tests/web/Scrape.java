/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** One answer of {@code /metrics}. */
record Scrape(List<String> lines) {
    static Scrape of(Http http) throws IOException, InterruptedException {
        var reply = http.get("/metrics");
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
        return new Scrape(reply.body().lines().toList());
    }

    /** Returns the values of a metric's samples that have all these labels, each given as it is written. */
    List<Double> values(String name, String... labels) {
        return lines.stream().filter(line -> line.startsWith(name + "{") || line.startsWith(name + " "))
            .filter(line -> Stream.of(labels).allMatch(line::contains))
            .map(line -> Double.valueOf(line.substring(line.lastIndexOf(' ') + 1))).toList();
    }

    double value(String name, String... labels) {
        var values = values(name, labels);
        assertThat(values).as("%s %s", name, List.of(labels)).hasSize(1);
        return values.getFirst();
    }

    double growth(Scrape before, String name, String... labels) {
        return value(name, labels) - before.value(name, labels);
    }
}
