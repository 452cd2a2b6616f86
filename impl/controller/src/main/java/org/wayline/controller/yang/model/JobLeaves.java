/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.JobStatus;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.UtilizationType;
import org.opendaylight.yangtools.yang.common.Decimal64;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.wayline.controller.planning.Job;

/** A job's progress as the grouping {@code job-status}, from which each output copies its leaves. */
public record JobLeaves(Job.Progress progress) implements JobStatus {
    private static final int DIGITS = 6;

    static UtilizationType utilization(double value) {
        return new UtilizationType(Decimal64.of(DIGITS, Math.round(value * Math.pow(10, DIGITS))));
    }

    @Override
    public Class<JobStatus> implementedInterface() {
        return JobStatus.class;
    }

    @Override
    public String getJob() {
        return progress.name();
    }

    @Override
    public JobState getJobState() {
        return Values.convert(progress.state(), JobStatus.JobState.class);
    }

    @Override
    public Uint8 getProgressPercent() {
        return Uint8.valueOf(progress.percent());
    }

    @Override
    public Uint32 getElapsedMs() {
        return Uint32.saturatedOf(progress.elapsed().toMillis());
    }

    @Override
    public UtilizationType getMaxUtilizationSoFar() {
        return progress.best().isPresent() ? utilization(progress.best().orElseThrow()) : null;
    }

    @Override
    public String getReason() {
        return progress.failure().orElse(null);
    }
}
