/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.qos;

import java.time.Duration;
import org.wayline.lab.traffic.Report;

/** What one algorithm made of one seed's traffic. Delays are one-way, and losses in percent. */
record Outcome(String algorithm, long seed, double conversationalP95Ms, double backgroundLoss, double throughputMbps,
        double offeredMbps, double meanDelayMs, double totalLoss) {

    static Outcome of(String algorithm, long seed, Report report, Duration window) {
        double mbpsPerByte = 8e3 / window.toNanos();
        return new Outcome(algorithm, seed, report.ofDscp(Workload.CONVERSATIONAL).delayMs(95),
            100 * report.ofDscp(Workload.BACKGROUND).loss(), report.receivedBytes() * mbpsPerByte,
            report.sentBytes() * mbpsPerByte, report.meanDelayMs(), 100 * report.loss());
    }
}
