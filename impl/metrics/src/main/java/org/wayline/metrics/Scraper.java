/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.metrics;

import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.ReadOperations;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.BgpLs;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Networks;
import org.opendaylight.yang.gen.v1.urn.wayline.openflow.rev261221.Openflow;
import org.opendaylight.yang.gen.v1.urn.wayline.p4.rev261221.P4;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.Pcep;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.GetStatistics;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.GetStatisticsInputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.GetStatisticsOutput;
import org.opendaylight.yangtools.binding.DataObject;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.yang.common.RpcResult;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gathers all metrics. */
final class Scraper {
    private static final Logger LOG = LoggerFactory.getLogger(Scraper.class);
    /** Prometheus waits 10 s by default. */
    private static final int DATASTORE_SECONDS = 6;
    private static final int WRITER_SECONDS = 2;

    private final DataBroker broker;
    private final GetStatistics writer;

    Scraper(DataBroker broker, GetStatistics writer) {
        this.broker = broker;
        this.writer = writer;
    }

    /** Fails if the datastore does not answer, since missing links would look like deleted ones. */
    MetricSnapshots scrape() throws ExecutionException, InterruptedException, TimeoutException {
        var out = new Families();
        var statistics = statistics();
        out.flag("ready", "Whether a writer has loaded the networks and answers RPCs.", Labels.EMPTY,
            statistics.isPresent());
        statistics.ifPresent(known -> TimeMetrics.add(out, known));
        try (var reading = broker.newReadOnlyTransaction()) {
            for (var network : read(reading, DataObjectIdentifier.builder(Networks.class).build())
                    .map(Networks::nonnullNetwork).orElse(Map.of()).values()) {
                LinkMetrics.add(out, network);
                IntentMetrics.add(out, network, statistics);
            }
            SessionMetrics.addOpenFlow(out, read(reading, DataObjectIdentifier.builder(Openflow.class).build()));
            SessionMetrics.addPcep(out, read(reading, DataObjectIdentifier.builder(Pcep.class).build()));
            SessionMetrics.addBgpLs(out, read(reading, DataObjectIdentifier.builder(BgpLs.class).build()));
            SessionMetrics.addP4(out, read(reading, DataObjectIdentifier.builder(P4.class).build()));
        }
        return out.snapshots();
    }

    private Optional<GetStatisticsOutput> statistics() throws InterruptedException {
        try {
            return Optional.of(writer.invoke(new GetStatisticsInputBuilder().build())
                .get(WRITER_SECONDS, TimeUnit.SECONDS)).filter(RpcResult::isSuccessful).map(RpcResult::getResult);
        } catch (ExecutionException | TimeoutException e) {
            LOG.debug("No writer answers", e);
            return Optional.empty();
        }
    }

    private static <T extends DataObject> Optional<T> read(ReadOperations reading, DataObjectIdentifier<T> path)
            throws ExecutionException, InterruptedException, TimeoutException {
        return reading.read(LogicalDatastoreType.OPERATIONAL, path).get(DATASTORE_SECONDS, TimeUnit.SECONDS);
    }
}
