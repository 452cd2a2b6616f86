/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yangtools.yang.test.util.YangParserTestUtils;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.backend.ErrorWords;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Needs;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.backend.Refusal;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Session;
import org.wayline.pcep.backend.Setup;

class SessionsTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Order ORDER = new Order("blue", Setup.SR, Bench.address(Bench.ROUTER),
        Bench.address("192.0.2.9"), List.of(new Hop.Label(16009)), Needs.NONE, OptionalLong.empty());

    private final Bench bench = new Bench();

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void theInstalledPluginIsSeenInTheSchema() {
        assertThat(PluginBackend.isInstalled(Bench.SCHEMA)).isTrue();
        assertThat(PluginBackend.isInstalled(YangParserTestUtils.parseYang("module m { namespace m; prefix m; }")))
            .isFalse();
    }

    @Test
    void aSessionOpensReportsSyncsAndCloses() throws Exception {
        bench.admit(Bench.peer("192.0.2.0/24", null));
        bench.open(Topologies.ID, "initial-resync");
        var session = bench.next(Session.class);
        assertThat(session.address()).isEqualTo(Bench.address(Bench.ROUTER));
        assertThat(session.capabilities()).extracting(Capabilities::stateful, Capabilities::updates,
            Capabilities::initiates).containsOnly(true);

        bench.report(lsp("red", 7, true, "up"));
        assertThat(bench.next(Report.class)).extracting(Report::name, Report::plspId).containsExactly("red", 7);
        bench.merge("'path-computation-client': {'state-sync': synchronized}");
        assertThat(bench.next(String.class)).isEqualTo("synced");

        var list = Bench.MODEL.pcep("reported-lsp");
        bench.delete(node -> node.node(Bench.MODEL.pcep("path-computation-client")).node(list));
        assertThat(bench.next(Report.class)).extracting(Report::plspId, Report::removed).containsExactly(7, true);
        bench.delete(node -> node);
        assertThat(bench.next(String.class)).startsWith("closed");
    }

    @Test
    void aSessionThatReplacesAnotherRemovesNoLsp() throws Exception {
        var first = bench.connect(lsp("red", 7, true, "up"));
        bench.open(Topologies.ID, "initial-resync");
        assertThat(bench.next(String.class)).isEqualTo("closed: the router opened another session");
        assertThat(bench.next(Session.class)).isNotSameAs(first);
        assertThat(first.initiate(ORDER)).isCompletedExceptionally();
        assertThat(bench.calls()).isEmpty();
    }

    @Test
    void aNodeThatLosesItsStatisticsHasLostItsSession() throws Exception {
        var session = bench.connect();
        bench.merge("'pcep-session-state': {'peer-pref': {keepalive: 10, deadtimer: 40}}");
        await().until(() -> session.capabilities().deadSeconds() == 40);
        var order = session.initiate(ORDER);

        bench.delete(node -> node.node(Bench.MODEL.inTopology("node/pcep-session-state").orElseThrow().getQName()));
        assertThat(bench.next(String.class)).startsWith("closed");
        assertThat(order).failsWithin(PATIENCE).withThrowableThat().withCauseInstanceOf(IOException.class);
    }

    @Test
    void aRouterThatWaitsToBeAskedForItsLspsIsAsked() throws Exception {
        bench.listen(Topologies.ID);
        bench.admit(Bench.peer(Bench.ROUTER, null));
        bench.open(Topologies.ID, "triggered-initial-sync");
        assertThat(bench.nextCall("trigger-sync").input().text("node")).contains("pcc://" + Bench.ROUTER);
    }

    @Test
    void anOrderCompletesAfterItsReport() throws Exception {
        var heard = bench.connect().initiate(ORDER).thenApply(done -> bench.peek());
        var call = bench.nextCall("add-lsp");
        bench.report(lsp("blue", 8, true, "down"));
        call.answer("{}");
        assertThat(heard).succeedsWithin(PATIENCE).isInstanceOf(Report.class);
    }

    @Test
    void failuresComeInWords() throws Exception {
        var session = bench.connect(lsp("red", 7, true, "up"));
        var refused = session.update(7, ORDER);
        var call = bench.nextCall("update-lsp");
        assertThat(call.input().text("name")).contains("red");
        call.answer("{failure: failed, error: [{'error-object': {type: 10, value: 3}}]}");
        assertThat(refused).failsWithin(PATIENCE).withThrowableThat().havingCause().isInstanceOf(Refusal.class)
            .withMessage(ErrorWords.of(10, 3));

        var unanswered = session.remove(7, "red", Setup.SR);
        bench.nextCall("remove-lsp").answer("{failure: 'no-ack'}");
        assertThat(unanswered).failsWithin(PATIENCE).withThrowableThat().havingCause().isInstanceOf(IOException.class)
            .withMessageContaining("did not answer");
    }

    @Test
    void whatWouldAbortFrrIsNotSent() throws Exception {
        var session = bench.connect(lsp("red", 7, false, "up"));
        assertThat(List.of(session.update(7, ORDER), session.adopt(7, ORDER), session.update(8, ORDER)))
            .allMatch(CompletableFuture::isCompletedExceptionally);
        assertThat(bench.calls()).isEmpty();
    }

    @Test
    void aStrangerIsDisconnectedFromWaylinesTopology() throws Exception {
        bench.listen(Topologies.ID);
        bench.admit(Bench.peer("198.51.100.0/24", null));
        bench.open(Topologies.ID, "synchronized", lsp("red", 7, true, "up"));
        assertThat(bench.next(String.class)).isEqualTo("refused 192.0.2.1: it is not in the allow-list");
        assertThat(bench.nextCall("tear-down-session").input().text("node")).contains("pcc://" + Bench.ROUTER);
    }

    @Test
    void aStrangerInAnOperatorsTopologyIsIgnoredUntilItIsAdmitted() throws Exception {
        bench.plugin.write(transaction -> transaction.merge(LogicalDatastoreType.CONFIGURATION, Bench.MODEL.root(),
            Bench.MODEL.topologies(Bench.json("{'topology-id': theirs, 'topology-types': {'topology-pcep': {}}}"))));
        bench.listen("theirs");
        bench.admit();
        bench.open("theirs", "synchronized", lsp("red", 7, true, "up"));
        assertThat(bench.next(String.class)).startsWith("refused");

        bench.admit(Bench.peer(Bench.ROUTER, null));
        bench.next(Session.class);
        assertThat(bench.next(Report.class).name()).isEqualTo("red");
        assertThat(bench.calls()).isEmpty();
    }

    @Test
    void aNewPasswordEndsTheSession() throws Exception {
        bench.connect();
        bench.admit(Bench.peer(Bench.ROUTER, "secret"));
        assertThat(bench.next(String.class)).isEqualTo("closed: its password changed");
    }

    @Test
    void aPluginThatDoesNotListenIsATrouble() {
        bench.admit();
        await().until(() -> bench.trouble().filter(words -> words.contains("not listening")).isPresent());
        var rpcs = bench.listen(Topologies.ID);
        await().until(() -> bench.trouble().isEmpty());
        rpcs.close();
        await().until(() -> bench.trouble().isPresent());
    }

    private static String lsp(String name, int plspId, boolean delegated, String state) {
        return """
            {name: %s, path: [{'lsp-id': 0, lsp: {'plsp-id': %d, delegate: %b, operational: %s}, \
              ero: {subobject: [{loose: false, 'm-flag': true, sid: 16009}]}}]}"""
            .formatted(name, plspId, delegated, state);
    }
}
