/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.metrics;

import io.prometheus.metrics.model.snapshots.ClassicHistogramBuckets;
import io.prometheus.metrics.model.snapshots.Labels;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.GetStatisticsOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.Timing;

/** How long RPCs and jobs take. */
final class TimeMetrics {
    private TimeMetrics() {
    }

    static void add(Families out, GetStatisticsOutput statistics) {
        statistics.nonnullTimedRpc().values()
            .forEach(rpc -> add(out, "rpc", "RPC calls", Labels.of("rpc", rpc.getName()), rpc));
        // Prometheus has a label "job" of its own.
        statistics.nonnullTimedJob().values()
            .forEach(job -> add(out, "job", "planning jobs", Labels.of("task", job.getTask()), job));
    }

    private static void add(Families out, String prefix, String runs, Labels labels, Timing timing) {
        var buckets = ClassicHistogramBuckets.builder();
        long longer = timing.getEnded().longValue();
        for (var bucket : timing.nonnullBucket().values()) {
            buckets.bucket(bucket.getUpToUs().doubleValue() / 1e6, bucket.getRuns().longValue());
            longer -= bucket.getRuns().longValue();
        }
        out.histogram(prefix + "_duration_seconds", "How long " + runs + " took.", labels,
            buckets.bucket(Double.POSITIVE_INFINITY, longer).build(), timing.getTotalNs().doubleValue() / 1e9);
        out.counter(prefix + "_failures", "The " + runs + " that ended in an error.", labels,
            timing.getFailed().doubleValue());
        out.gauge(prefix + "s_running", "The " + runs + " that have not ended yet.", labels,
            timing.getRunning().doubleValue());
    }
}
