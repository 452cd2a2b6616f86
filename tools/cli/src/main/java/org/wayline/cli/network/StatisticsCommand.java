/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.util.Comparator;
import org.wayline.api.Units;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import picocli.CommandLine.Command;

/** The {@code statistics} command. */
@Command(description = "Show how long RPCs and jobs have taken, and how often intents have moved, since the start.",
    footer = "  wayline statistics")
public final class StatisticsCommand implements Runnable {
    private static final long NANOS_PER_MICRO = 1000;

    private final Session session;

    public StatisticsCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        var answer = session.restconf().rpc("wayline-statistics:get-statistics", Entry.empty());
        session.print(answer, terminal -> {
            var times = new Table("WORK", ">RUNNING", ">ENDED", ">FAILED", ">MEAN TIME");
            answer.list("timed-rpc").forEach(rpc -> addRow(times, rpc.text("name"), rpc));
            answer.list("timed-job").forEach(job -> addRow(times, "job " + job.text("task"), job));
            terminal.table(times);
            if (answer.has("move-count")) {
                var moves = new Table("NETWORK", "KIND", ">MOVES");
                answer.list("move-count").stream()
                    .sorted(Comparator.comparing((Entry row) -> row.text("network")).thenComparing(Entry::toString))
                    .forEach(row -> moves.row(row.text("network"), row.text("kind"), row.text("moves")));
                terminal.line("");
                terminal.table(moves);
            }
        });
    }

    private static void addRow(Table table, String work, Entry timing) {
        long ended = timing.has("ended") ? Long.parseLong(timing.text("ended")) : 0;
        if (ended > 0 || !timing.is("running", "0")) {
            table.row(work, timing.text("running"), timing.text("ended"), timing.text("failed"),
                ended == 0 ? "" : timing.format("total-ns", nanos -> Units.delay(nanos / ended / NANOS_PER_MICRO)));
        }
    }
}
