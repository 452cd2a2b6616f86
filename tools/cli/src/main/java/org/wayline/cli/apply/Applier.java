/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wayline.cli.command.Networks;
import org.wayline.cli.command.Polling;
import org.wayline.cli.command.Session;
import org.wayline.cli.network.IntentSummary;
import org.wayline.cli.restconf.DataPath;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.Patch;
import org.wayline.cli.restconf.RestconfException;

/** Takes steps on a network, in transactions that stay far below the size that stops the datastore. */
final class Applier {
    private static final int BATCH_STEPS = 100;
    private static final int BATCH_BYTES = 48 * 1024;

    private final Session session;
    private final String network;

    Applier(Session session, String network) {
        this.session = session;
        this.network = network;
    }

    /** Takes the steps, and returns the state of the network's intents once all are in force. */
    Entry take(List<Step> steps) {
        int done = 0;
        try {
            // A group admits neither a third member nor one that differs, even for a moment.
            batches(steps.stream().filter(step -> step.leavesGroup() && step.wanted().isPresent()).map(step ->
                new Step(step.held(), step.held().map(old -> old.without(Intent.GROUP, Intent.DISJOINTNESS)))).toList())
                .forEach(this::write);
            for (var batch : batches(steps)) {
                session.terminal().progress("Applied " + done + " of " + steps.size());
                write(batch);
                done += batch.size();
            }
            return Polling.untilInForce(() -> session.networks().state(network, Holdings.fields()),
                state -> showsAll(steps, state));
        } catch (RestconfException e) {
            throw new RestconfException("stopped after " + done + " of " + steps.size() + " steps: " + e.getMessage()
                + ". Applying the file again takes the rest", e);
        } finally {
            session.terminal().progress("");
        }
    }

    /** Returns the steps in the order of their phases. A batch is of one phase, since it has no order within. */
    static List<List<Step>> batches(List<Step> steps) {
        var batches = new ArrayList<List<Step>>();
        var batch = new ArrayList<Step>();
        int bytes = 0;
        for (var step : steps.stream().sorted(Comparator.comparingInt(Step::phase)).toList()) {
            int size = step.intent().toNamedEntry().toString().getBytes(UTF_8).length;
            if (batch.isEmpty() || batch.size() == BATCH_STEPS || bytes + size > BATCH_BYTES || isGrouped(step)
                    || isGrouped(batch.getLast()) || batch.getLast().phase() != step.phase()) {
                batch = new ArrayList<>();
                batches.add(batch);
                bytes = 0;
            }
            batch.add(step);
            bytes += size;
        }
        return batches;
    }

    private void write(List<Step> batch) {
        var restconf = session.restconf();
        var last = batch.getLast();
        if (isGrouped(last)) {
            // Only the RPC looks for the cheapest pair of paths; a plain write takes the first that is disjoint.
            restconf.rpc(last.intent().service().createRpc(), last.intent().toNamedEntry().with("network", network)
                .with("keep-trying", true).with("replace", true));
            return;
        }
        var patch = new Patch();
        batch.forEach(step -> patch.set(path(step), step.wanted().map(Intent::toNamedEntry)));
        restconf.patch(patch);
        Polling.untilInForce(() -> restconf.state(path(last)), last::showsIn);
    }

    private DataPath path(Step step) {
        return Networks.path(network).entry(step.intent().service().list(), step.intent().name());
    }

    private static boolean isGrouped(Step step) {
        return step.wanted().filter(intent -> intent.has(Intent.GROUP)).isPresent();
    }

    private static boolean showsAll(List<Step> steps, Entry state) {
        var entries = IntentSummary.allIn(state).stream()
            .collect(Collectors.toMap(intent -> Intent.id(intent.kind(), intent.name()), IntentSummary::status));
        return steps.stream().allMatch(step -> step.showsIn(Optional.ofNullable(entries.get(step.intent().id()))));
    }
}
