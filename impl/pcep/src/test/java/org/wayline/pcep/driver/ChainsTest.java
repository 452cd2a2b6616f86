/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.pcep.driver.Square.labels;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.ChainWay;
import org.wayline.api.device.ChainWay.Stage;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Instance;
import org.wayline.api.network.InstanceAccess;
import org.wayline.api.network.Network;
import org.wayline.api.network.Router;
import org.wayline.api.request.Priorities;
import org.wayline.api.result.Segment;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Setup;

/** Service chains from a to d, through a firewall at b. */
class ChainsTest {
    private static final Instance FIREWALL = instance("b", OptionalInt.of(900));
    private static final List<Stage> FORTH = List.of(stage(FIREWALL, "b"), stage(null, "d"));
    private static final List<Stage> BACK = List.of(stage(FIREWALL, "b"), stage(null, "a"));
    private static final Deployment WEB = chain("web", FORTH, List.of(), false);
    private static final Deployment BLOCKED = chain("web", List.of(), List.of(), false);

    private final Rig rig = new Rig();

    @Test
    void serviceLabelsFollowTheirStagesAndAreRecognisedAfterARestart() {
        var twice = chain("web", List.of(stage(FIREWALL, "b"), stage(instance("b", OptionalInt.of(901))),
            stage(null, "d")), List.of(), false);
        var router = rig.connect();
        rig.want(twice);
        router.obey();
        assertThat(router.lastOrder().route()).isEqualTo(labels(16_002, 900, 901, 20_004));
        rig.expect(twice, IntentState.UP, "colour " + router.lastOrder().color().orElseThrow());
        assertThat(Chains.segments(twice.chain().orElseThrow())).containsOnlyKeys(0, 3);

        var restarted = new Rig();
        restarted.want(twice);
        var same = restarted.connect(router.table.values().toArray(Report[]::new));
        restarted.pass(Domain.STRAY_DELAY);
        restarted.expect(twice, IntentState.UP);
        assertThat(same.orders()).isEmpty();
        assertThat(restarted.owned).isEmpty();
    }

    @Test
    void symmetricChainIsUpAndGoneOnlyWithBothPolicies() {
        var both = chain("web", FORTH, BACK, true);
        var near = rig.connect();
        final var far = rig.sync("10.0.0.4", FakeRouter.USUAL);
        rig.pass(Pcc.GRACE);
        rig.want(both);
        near.obey();
        rig.expect(both, IntentState.INSTALLING, "The way back: asking router 'd'");
        far.obey();
        rig.expect(both, IntentState.UP);
        assertThat(far.lastOrder().route()).isEqualTo(labels(16_002, 900, 20_001));
        assertThat(far.lastOrder().destination()).isEqualTo(Square.ip("10.0.0.1"));

        rig.withdraw(both);
        near.obey();
        assertThat(rig.removed).isEmpty();
        far.obey();
        assertThat(rig.removed).containsExactly(both.id());
        assertThat(far.table).isEmpty();
    }

    @Test
    void blockedChainKeepsItsPolicyOrSaysThatNothingIsSteered() {
        rig.want(BLOCKED);
        rig.expect(BLOCKED, IntentState.FAILED, "no path", "has a PCEP session");
        var router = rig.connect();
        rig.expect(BLOCKED, IntentState.FAILED, "traffic is not steered");
        rig.want(WEB);
        router.obey();
        rig.want(BLOCKED);
        rig.pass(Domain.STRAY_DELAY);
        rig.expect(BLOCKED, IntentState.FAILED, "cannot be told to drop", "left in place", "[16002 900 20004]");
        assertThat(router.orders()).hasSize(1);

        var restarted = new Rig();
        restarted.want(BLOCKED);
        var held = router.table.values().iterator().next();
        var same = restarted.connect(FakeRouter.changed(held, held.color(), false, false, held.operational()));
        same.obey();
        restarted.pass(Domain.STRAY_DELAY);
        assertThat(same.orders()).containsExactly("adopt " + held.plspId());
        restarted.expect(BLOCKED, IntentState.FAILED, "left in place");
    }

    @Test
    void routerThatAsksAgainIsGivenTheWholeChain() {
        rig.want(WEB);
        var answer = rig.sync("10.0.0.1", FakeRouter.USUAL).ask(1, "10.0.0.4", Seat.bandwidthOnly(0));
        assertThat(answer).isCompletedWithValue(new Answer.Found(labels(16_002, 900, 20_004), 0, 0));
    }

    @Test
    void chainBeyondTheSidDepthIsNotSent() {
        final var router = rig.connect();
        var deep = chain("deep", List.of(stage(FIREWALL, "b"), stage(instance("c", OptionalInt.of(901)), "c"),
            stage(null, "d")), List.of(), false);
        rig.want(deep);
        rig.expect(deep, IntentState.FAILED, "needs 5 labels", "can push 4", "not steered");
        rig.use(new Network(Square.NETWORK.nodes().stream().map(node -> node.withMaxSids(2)).toList(),
            Square.NETWORK.links()));
        rig.want(WEB);
        rig.expect(WEB, IntentState.FAILED, "needs 3 labels", "can push 2");
        assertThat(router.orders()).isEmpty();
    }

    @Test
    void frrGetsNoMoreLabelsThanItCanHold() {
        var router = rig.sync("10.0.0.1", new Capabilities(true, true, true, Set.of(Setup.SR), OptionalInt.of(32),
            Optional.empty(), false, 30, 120));
        var deep = chain("deep", Collections.nCopies(9, stage(FIREWALL, "b")), List.of(), false);
        rig.want(deep);
        rig.pass(Pcc.GRACE);
        assertThat(router.orders()).isEmpty();
        rig.expect(deep, IntentState.FAILED, "needs 18 labels", "can push 16");
    }

    @Test
    void instanceNeedsALabelOnlyAtRoutersOfThisDriver() {
        var bare = instance("b", OptionalInt.empty());
        assertThat(rig.installer.outage(Square.NETWORK, bare).orElseThrow()).contains("no service-label");
        assertThat(rig.installer.outage(Square.NETWORK, FIREWALL)).isEmpty();
        assertThat(rig.installer.outage(Square.with("b", Router.UNKNOWN), bare)).isEmpty();
        var plain = rig.driver.attach("plain", rig).orElseThrow();
        assertThat(plain.outage(Square.NETWORK, bare)).isEmpty();
        assertThat(plain.carries(Square.NETWORK, WEB)).isFalse();
    }

    private static Instance instance(String node, OptionalInt label) {
        return new Instance("fw-" + node, "firewall", node, OptionalLong.empty(), 0, new InstanceAccess(
            Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), label, Optional.empty()),
            Optional.empty());
    }

    private static Stage stage(Instance instance, String... nodes) {
        return new Stage(List.of(), Stream.of(nodes).<Segment>map(Segment.ToNode::new).toList(),
            Optional.ofNullable(instance));
    }

    private static Deployment chain(String name, List<Stage> forward, List<Stage> back, boolean symmetric) {
        return new Deployment(new IntentId(IntentKind.SERVICE_CHAIN, name), "a", "d", List.of(), 0,
            OptionalLong.empty(), Optional.empty(), Map.of(), Priorities.USUAL,
            Optional.of(new ChainWay(forward, back, symmetric)));
    }
}
