/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.rpc;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.Timing;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.get.statistics.output.TimedRpcBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.timing.BucketBuilder;
import org.opendaylight.yangtools.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Times the runs of one kind of work, and counts them by their duration. */
final class Stopwatch {
    private final LongSupplier nanoClock;
    private final List<Long> boundsMicros;
    private final long[] buckets;
    private int running;
    private long ended;
    private long failed;
    private long totalNanos;

    /** Takes the ends of the buckets, in ascending order. */
    Stopwatch(List<Long> boundsMicros, LongSupplier nanoClock) {
        this.boundsMicros = boundsMicros;
        this.nanoClock = nanoClock;
        buckets = new long[boundsMicros.size()];
    }

    /** Work that has begun. */
    interface Run {
        void end(boolean succeeded);
    }

    synchronized Run start() {
        running++;
        long started = nanoClock.getAsLong();
        return succeeded -> count(nanoClock.getAsLong() - started, succeeded);
    }

    /** Returns the grouping {@code timing}, from which an entry copies its leaves. */
    synchronized Timing read() {
        return new TimedRpcBuilder().setName("").setRunning(Uint32.valueOf(running)).setEnded(Uint64.valueOf(ended))
            .setFailed(Uint64.valueOf(failed)).setTotalNs(Uint64.valueOf(totalNanos))
            .setBucket(IntStream.range(0, buckets.length).mapToObj(index -> new BucketBuilder()
                .setUpToUs(Uint64.valueOf(boundsMicros.get(index))).setRuns(Uint64.valueOf(buckets[index])).build())
                .collect(BindingMap.toOrderedMap()))
            .build();
    }

    private synchronized void count(long nanos, boolean succeeded) {
        running--;
        ended++;
        failed += succeeded ? 0 : 1;
        totalNanos += nanos;
        for (int index = 0; index < buckets.length; index++) {
            if (nanos <= TimeUnit.MICROSECONDS.toNanos(boundsMicros.get(index))) {
                buckets[index]++;
                return;
            }
        }
    }
}
