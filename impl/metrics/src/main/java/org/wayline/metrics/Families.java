/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.metrics;

import io.prometheus.metrics.model.snapshots.ClassicHistogramBuckets;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.CounterSnapshot.CounterDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot.GaugeDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot.HistogramDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

/** The metrics of one scrape, gathered sample by sample. A name lacks {@code wayline_}, a counter's also its ending. */
final class Families {
    private static final String PREFIX = "wayline_";

    private final Map<String, GaugeSnapshot.Builder> gauges = new HashMap<>();
    private final Map<String, CounterSnapshot.Builder> counters = new HashMap<>();
    private final Map<String, HistogramSnapshot.Builder> histograms = new HashMap<>();

    void gauge(String name, String help, Labels labels, double value) {
        gauges.computeIfAbsent(name, key -> GaugeSnapshot.builder().name(PREFIX + name).help(help))
            .dataPoint(GaugeDataPointSnapshot.builder().labels(labels).value(value).build());
    }

    void flag(String name, String help, Labels labels, boolean value) {
        gauge(name, help, labels, value ? 1 : 0);
    }

    void counter(String name, String help, Labels labels, double value) {
        counters.computeIfAbsent(name, key -> CounterSnapshot.builder().name(PREFIX + name).help(help))
            .dataPoint(CounterDataPointSnapshot.builder().labels(labels).value(value).build());
    }

    void histogram(String name, String help, Labels labels, ClassicHistogramBuckets buckets, double sum) {
        histograms.computeIfAbsent(name, key -> HistogramSnapshot.builder().name(PREFIX + name).help(help))
            .dataPoint(HistogramDataPointSnapshot.builder().labels(labels).classicHistogramBuckets(buckets).sum(sum)
                .build());
    }

    MetricSnapshots snapshots() {
        var all = new ArrayList<MetricSnapshot>();
        gauges.values().forEach(gauge -> all.add(gauge.build()));
        counters.values().forEach(counter -> all.add(counter.build()));
        histograms.values().forEach(histogram -> all.add(histogram.build()));
        return new MetricSnapshots(all);
    }
}
