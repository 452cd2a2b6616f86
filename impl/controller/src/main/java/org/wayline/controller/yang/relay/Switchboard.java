/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.relay;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.mdsal.binding.api.RpcService;
import org.opendaylight.mdsal.dom.api.DOMRpcIdentifier;
import org.opendaylight.mdsal.dom.api.DOMRpcProviderService;
import org.opendaylight.mdsal.dom.api.DOMRpcService;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.Relay;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.opendaylight.yangtools.yang.model.api.RpcDefinition;

/**
 * Registers this member's end of the relay: the writer takes calls, and the others make them. MD-SAL prefers an RPC
 * that is registered locally to that of another member. Outside a cluster nothing is registered.
 */
public final class Switchboard implements AutoCloseable {
    private static final Registration NOTHING = () -> { };

    private final ExecutorService threads =
        Executors.newThreadPerTaskExecutor(Thread.ofVirtual().name("wayline-relay-", 0).factory());
    private final Optional<String> member = Optional.ofNullable(System.getProperty("wayline.member"));
    private final RpcService rpcs;
    private final RpcProviderService providers;
    private final DOMRpcService domRpcs;
    private final DOMRpcProviderService domProviders;
    private final Registration schemaListener;
    private Set<DOMRpcIdentifier> relayed = Set.of();
    private Registration end = NOTHING;
    private boolean writer;

    public Switchboard(RpcService rpcs, RpcProviderService providers, DOMRpcService domRpcs,
            DOMRpcProviderService domProviders, DOMSchemaService schemas) {
        this.rpcs = rpcs;
        this.providers = providers;
        this.domRpcs = domRpcs;
        this.domProviders = domProviders;
        schemaListener = member.isPresent() ? schemas.registerSchemaContextListener(this::learn) : NOTHING;
    }

    /** Returns this member's address, in a cluster. */
    public Optional<String> member() {
        return member;
    }

    /** Says whether this member serves the RPCs itself. */
    public synchronized void setWriter(boolean now) {
        if (member.isPresent() && writer != now) {
            writer = now;
            register();
        }
    }

    @Override
    public void close() {
        schemaListener.close();
        synchronized (this) {
            end.close();
        }
        threads.shutdownNow();
    }

    private synchronized void learn(EffectiveModelContext schema) {
        var found = schema.getOperations().stream().map(RpcDefinition::getQName).filter(Messages::isRelayed)
            .map(DOMRpcIdentifier::create).collect(Collectors.toSet());
        if (!found.equals(relayed)) {
            relayed = found;
            // The bindings of a new schema are not ready while its listeners run.
            threads.execute(this::register);
        }
    }

    private synchronized void register() {
        end.close();
        if (writer) {
            end = providers.registerRpcImplementation(new Callee(domRpcs, threads));
        } else {
            end = relayed.isEmpty() ? NOTHING
                : domProviders.registerRpcImplementation(new Caller(rpcs.getRpc(Relay.class), threads), relayed);
        }
    }
}
