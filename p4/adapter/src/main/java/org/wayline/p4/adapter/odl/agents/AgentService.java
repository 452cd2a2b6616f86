/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.odl.agents;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.agent.rev261221.Agents;
import org.opendaylight.yang.gen.v1.urn.wayline.agent.rev261221.AgentsBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.agent.rev261221.agents.Agent;
import org.opendaylight.yang.gen.v1.urn.wayline.agent.rev261221.agents.AgentKey;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.concepts.Registration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a watch on each configured agent, and writes the readings that have changed to the operational datastore. */
public final class AgentService implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(AgentService.class);
    private static final DataObjectIdentifier<Agents> ROOT = DataObjectIdentifier.builder(Agents.class).build();
    private static final long PUBLISH_MILLIS = 500;

    private final ScheduledExecutorService lane = new ScheduledThreadPoolExecutor(1,
        Thread.ofPlatform().name("wayline-agents").daemon().factory(), new ThreadPoolExecutor.DiscardPolicy());
    private final Map<Watch.Source, Watch> watches = new ConcurrentHashMap<>();
    private final DataBroker broker;
    private final Registration listener;
    /** Absent when the datastore's content is not known. */
    private Optional<Map<String, Watch.Reading>> written = Optional.empty();

    public AgentService(DataBroker broker) {
        this.broker = broker;
        listener = broker.registerDataListener(LogicalDatastoreType.CONFIGURATION, ROOT, this::configure);
        lane.scheduleWithFixedDelay(this::publish, 0, PUBLISH_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Override
    public synchronized void close() {
        listener.close();
        lane.shutdownNow();
        watches.values().forEach(Watch::close);
    }

    private synchronized void configure(Agents given) {
        Set<Watch.Source> wanted = given == null || lane.isShutdown() ? Set.of() : given.nonnullAgent().values()
            .stream().map(agent -> new Watch.Source(agent.getName().getValue(), agent.getAddress(), agent.getKeyFile()))
            .collect(Collectors.toSet());
        List.copyOf(watches.keySet()).stream().filter(source -> !wanted.contains(source))
            .forEach(source -> watches.remove(source).close());
        wanted.forEach(source -> watches.computeIfAbsent(source, Watch::new));
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void publish() {
        var readings = new HashMap<String, Watch.Reading>();
        watches.forEach((source, watch) -> readings.put(source.name(), watch.reading()));
        try {
            if (!written.equals(Optional.of(readings))) {
                write(readings);
                written = Optional.of(readings);
            }
        } catch (ExecutionException | RuntimeException e) {
            // Any exception would end the schedule.
            written = Optional.empty();
            LOG.warn("Could not publish the agents' tables; trying again", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void write(Map<String, Watch.Reading> readings) throws ExecutionException, InterruptedException {
        var transaction = broker.newWriteOnlyTransaction();
        if (written.isEmpty()) {
            transaction.put(LogicalDatastoreType.OPERATIONAL, ROOT, new AgentsBuilder().build());
        }
        Map<String, Watch.Reading> before = written.orElse(Map.of());
        before.keySet().stream().filter(name -> !readings.containsKey(name))
            .forEach(name -> transaction.delete(LogicalDatastoreType.OPERATIONAL, path(name)));
        readings.forEach((name, reading) -> {
            if (!reading.equals(before.get(name))) {
                transaction.put(LogicalDatastoreType.OPERATIONAL, path(name), StateMapper.agent(reading));
            }
        });
        transaction.commit().get();
    }

    private static DataObjectIdentifier<Agent> path(String name) {
        return DataObjectIdentifier.builder(Agents.class).child(Agent.class, new AgentKey(new EntryName(name))).build();
    }
}
