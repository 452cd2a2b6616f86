/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.SettableFuture;
import com.google.gson.GsonBuilder;
import com.google.gson.ToNumberPolicy;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMRpcIdentifier;
import org.opendaylight.mdsal.dom.api.DOMRpcResult;
import org.opendaylight.mdsal.dom.broker.DOMRpcRouter;
import org.opendaylight.mdsal.dom.broker.RouterDOMRpcProviderService;
import org.opendaylight.mdsal.dom.broker.RouterDOMRpcService;
import org.opendaylight.mdsal.dom.broker.SerializedDOMDataBroker;
import org.opendaylight.mdsal.dom.spi.DefaultDOMRpcResult;
import org.opendaylight.mdsal.dom.spi.FixedDOMSchemaService;
import org.opendaylight.mdsal.dom.spi.store.DOMStore;
import org.opendaylight.mdsal.dom.store.inmemory.InMemoryDOMDataStore;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.opendaylight.yangtools.yang.model.api.stmt.SchemaNodeIdentifier.Absolute;
import org.opendaylight.yangtools.yang.model.util.SchemaInferenceStack;
import org.opendaylight.yangtools.yang.test.util.YangParserTestUtils;
import org.wayline.api.network.Prefix;
import org.wayline.pcep.backend.AllowList;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.Backend;
import org.wayline.pcep.backend.ColorProfile;
import org.wayline.pcep.backend.Peer;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.backend.QuestionPair;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Session;

/**
 * A back end on a real in-memory MD-SAL with the plugin's published schemas. The test plays the plugin: it writes the
 * operational nodes and answers the RPCs.
 */
final class Bench implements Backend.Listener, AutoCloseable {
    static final String ROUTER = "192.0.2.1";
    static final InetSocketAddress LISTEN = new InetSocketAddress(InetAddress.getLoopbackAddress(), 14189);
    static final EffectiveModelContext SCHEMA = YangParserTestUtils.parseYangFiles(
        requireNonNull(Path.of("target/plugin-schemas/META-INF/yang").toFile().listFiles()));
    static final Model MODEL = new Model(SCHEMA);

    private static final long PATIENCE_SECONDS = 30;

    final Plugin plugin;

    private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();
    private final BlockingQueue<Call> calls = new LinkedBlockingQueue<>();
    private final ExecutorService notifier = Executors.newSingleThreadExecutor();
    private final FixedDOMSchemaService schemas = new FixedDOMSchemaService(SCHEMA);
    private final DOMRpcRouter router = new DOMRpcRouter(schemas);
    private final PluginBackend backend;
    private volatile Optional<String> trouble = Optional.empty();

    Bench() {
        var stores = new EnumMap<LogicalDatastoreType, DOMStore>(LogicalDatastoreType.class);
        for (var type : LogicalDatastoreType.values()) {
            var store = new InMemoryDOMDataStore(type.name(), type, notifier, 1000, false);
            store.onModelContextUpdated(SCHEMA);
            stores.put(type, store);
        }
        plugin = new Plugin(MODEL, new SerializedDOMDataBroker(stores, Runnable::run), new RouterDOMRpcService(router));
        backend = new PluginBackend(plugin.broker(), plugin.rpcs(), schemas, LISTEN, this);
    }

    static InetAddress address(String text) {
        return Prefix.parseAddress(text);
    }

    static Peer peer(String prefix, String password) {
        return new Peer(Prefix.parse(prefix), "core", Optional.empty(), ColorProfile.AUTO,
            Optional.ofNullable(password));
    }

    /** Reads JSON, whose quotes may be left out or single. */
    static Map<String, Object> json(String text) {
        return new GsonBuilder().setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE).create()
            .fromJson(text, new TypeToken<Map<String, Object>>() { });
    }

    void admit(Peer... peers) {
        backend.admit(new AllowList(List.of(peers)));
    }

    /** Offers the plugin's RPCs for one topology, as the plugin does once it listens. */
    Registration listen(String topology) {
        return new RouterDOMRpcProviderService(router).registerRpcImplementation((rpc, input) -> {
            var call = new Call(rpc.getType().getLocalName(), new Tree(input), SettableFuture.create());
            calls.add(call);
            return call.result();
        }, Stream.of("add-lsp", "update-lsp", "remove-lsp", "trigger-sync", "tear-down-session")
            .map(rpc -> DOMRpcIdentifier.create(MODEL.pcep(rpc), MODEL.topology(topology)))
            .collect(Collectors.toSet()));
    }

    /** Admits {@link #ROUTER}, and lets it connect and report some LSPs. */
    Session connect(String... lsps) throws IOException, InterruptedException {
        listen(Topologies.ID);
        admit(peer(ROUTER, null));
        open(Topologies.ID, "synchronized", lsps);
        var session = next(Session.class);
        for (int i = 0; i < lsps.length; i++) {
            next(Report.class);
        }
        assertThat(next(String.class)).isEqualTo("synced");
        return session;
    }

    /** Writes the node of {@link #ROUTER} as the plugin does when a session opens. */
    void open(String topology, String state, String... lsps) throws IOException {
        var data = node(topology, """
            'path-computation-client': {'ip-address': '%s', 'state-sync': '%s', 'reported-lsp': [%s], \
              'stateful-tlv': {stateful: {'lsp-update-capability': true, initiation: true}}}"""
            .formatted(ROUTER, state, String.join(",", lsps)));
        var client = client(data).node();
        plugin.write(transaction -> {
            transaction.merge(LogicalDatastoreType.OPERATIONAL, MODEL.root(), data);
            transaction.put(LogicalDatastoreType.OPERATIONAL, path(topology).node(client.name()), client);
        });
    }

    void merge(String fields) throws IOException {
        plugin.write(transaction ->
            transaction.merge(LogicalDatastoreType.OPERATIONAL, MODEL.root(), node(Topologies.ID, fields)));
    }

    void report(String lsp) throws IOException {
        merge("'path-computation-client': {'reported-lsp': [" + lsp + "]}");
    }

    void delete(UnaryOperator<YangInstanceIdentifier> belowNode) throws IOException {
        plugin.write(transaction ->
            transaction.delete(LogicalDatastoreType.OPERATIONAL, belowNode.apply(path(Topologies.ID))));
    }

    /** Returns the listener's next event: an opened session, a report, or words. */
    <T> T next(Class<T> type) throws InterruptedException {
        var event = events.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertThat(event).isInstanceOf(type);
        return type.cast(event);
    }

    Object peek() {
        return events.peek();
    }

    Call nextCall(String rpc) throws InterruptedException {
        var call = requireNonNull(calls.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), rpc);
        assertThat(call.rpc()).isEqualTo(rpc);
        return call;
    }

    Collection<Call> calls() {
        return List.copyOf(calls);
    }

    Optional<String> trouble() {
        return trouble;
    }

    @Override
    public void opened(Session session) {
        events.add(session);
    }

    @Override
    public void reported(Session session, Report report) {
        events.add(report);
    }

    @Override
    public void synced(Session session) {
        events.add("synced");
    }

    @Override
    public CompletableFuture<Answer> asked(Session session, Question question) {
        throw new AssertionError("the plugin passes no request on");
    }

    @Override
    public CompletableFuture<List<Answer>> askedPair(Session session, QuestionPair pair) {
        throw new AssertionError("the plugin passes no pair on");
    }

    @Override
    public void complained(Session session, String words) {
        events.add("complained: " + words);
    }

    @Override
    public void closed(Session session, String reason) {
        events.add("closed: " + reason);
    }

    @Override
    public void refused(InetAddress address, String reason) {
        events.add("refused " + address.getHostAddress() + ": " + reason);
    }

    @Override
    public void troubled(Optional<String> reason) {
        trouble = reason;
    }

    @Override
    public void close() {
        backend.close();
        router.close();
        notifier.shutdownNow();
    }

    static NormalizedNode node(String topology, String fields) {
        return MODEL.topologies(
            json("{'topology-id': '%s', node: [{'node-id': 'pcc://%s', %s}]}".formatted(topology, ROUTER, fields)));
    }

    static Tree client(NormalizedNode topologies) {
        return new Tree(topologies).at("topology").children().getFirst().at("node").children().getFirst()
            .at("path-computation-client");
    }

    static YangInstanceIdentifier path(String topology) {
        return MODEL.node(topology, "pcc://" + ROUTER);
    }

    /** An RPC that the back end has called. */
    record Call(String rpc, Tree input, SettableFuture<DOMRpcResult> result) {
        void answer(String json) {
            result.set(new DefaultDOMRpcResult((ContainerNode) MODEL.parse(
                SchemaInferenceStack.of(SCHEMA, Absolute.of(MODEL.pcep(rpc))),
                Map.of(Model.MODULE + ":output", json(json)))));
        }
    }
}
