/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.planning;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;

/** Jobs, and the values that all their results have, in words. */
public final class JobViews {
    private JobViews() {
    }

    /** Returns for instance {@code 91.4%}, or an empty text if the leaf is absent. */
    public static String utilization(Entry entry, String leaf) {
        return entry.has(leaf)
            ? decimal(entry, leaf).movePointRight(2).setScale(1, RoundingMode.HALF_UP).toPlainString() + "%" : "";
    }

    /** Orders entries by a number, largest first. */
    static Comparator<Entry> largest(String leaf) {
        return Comparator.<Entry, BigDecimal>comparing(entry -> decimal(entry, leaf)).reversed();
    }

    static Table table(List<Entry> jobs) {
        var table = new Table("JOB", "TASK", "STATE", ">PROGRESS", ">ELAPSED", ">BEST SO FAR", "REASON");
        jobs.forEach(job -> table.row(job.text("job"), job.text("task"), job.text("job-state"),
            job.format("progress-percent", percent -> percent + "%"), elapsed(job),
            utilization(job, "max-utilization-so-far"), job.text("reason")));
        return table;
    }

    static String progress(Entry job) {
        var best = utilization(job, "max-utilization-so-far");
        return job.text("job") + ": " + job.text("progress-percent") + "% done after " + elapsed(job)
            + (best.isEmpty() ? "" : ", worst link at " + best);
    }

    static String started(Entry job, Planner planner) {
        return "The job has started. To wait for it: " + planner.command("job", "show", job.text("job"), "--wait");
    }

    /** Prints a job's result, or else how far the job is. */
    static void print(Entry job, Terminal terminal, Runnable result) {
        if (job.is("job-state", "running")) {
            terminal.line(progress(job) + ". It is still running.");
            return;
        }
        if (job.is("job-state", "cancelled")) {
            terminal.line("The job was cancelled after " + elapsed(job) + ". This is what it had found.");
        }
        warnings(job, terminal);
        result.run();
    }

    static void warnings(Entry answer, Terminal terminal) {
        answer.texts("warning").forEach(warning -> terminal.line("warning: " + warning));
    }

    static String count(String number, String one, String several) {
        return number + " " + ("1".equals(number) ? one : several);
    }

    private static String elapsed(Entry job) {
        return job.format("elapsed-ms", millis -> BigDecimal.valueOf(millis / 100, 1) + " s");
    }

    private static BigDecimal decimal(Entry entry, String leaf) {
        return entry.has(leaf) ? new BigDecimal(entry.text(leaf)) : BigDecimal.ZERO;
    }
}
