/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONCodecFactorySupplier;
import org.opendaylight.yangtools.yang.data.codec.gson.JsonParserStream;
import org.opendaylight.yangtools.yang.data.impl.schema.ImmutableNormalizedNodeStreamWriter;
import org.opendaylight.yangtools.yang.data.impl.schema.NormalizationResultHolder;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Instance;
import org.wayline.api.result.Segment;
import org.wayline.controller.intent.Tracked;
import org.wayline.controller.planning.PlanningService;

/** Opens what earlier versions wrote. If this fails, mend the code: fixtures are never regenerated, only added. */
class FixtureTest extends WithBackups {
    private static final Path FIRST = Path.of("../../tests/fixtures/0.1.0");

    @Test
    void backupOfTheFirstVersionIsRestored() throws IOException {
        assertThat(restore(Files.readString(FIRST.resolve("backup.json")), false)).isEmpty();

        assertEurope();
    }

    @Test
    void storedFormOfTheFirstVersionIsLoaded() throws IOException {
        stop();
        for (var file : List.of("config.json", "store.json")) {
            var result = new NormalizationResultHolder();
            try (var parser = JsonParserStream.create(ImmutableNormalizedNodeStreamWriter.from(result),
                    JSONCodecFactorySupplier.RFC7951.createLazy(tools.models().getGlobalContext()))) {
                parser.parse(new JsonReader(new StringReader(Files.readString(FIRST.resolve(file)))));
            }
            var tree = result.getResult().data();
            transactions.commitUntyped(writing ->
                writing.put(LogicalDatastoreType.CONFIGURATION, YangInstanceIdentifier.of(tree.name()), tree));
        }
        open();

        assertEurope();
    }

    private void assertEurope() {
        var survey = networks.survey("europe").join();
        var network = survey.books().scene().network();
        assertThat(network.nodes()).hasSize(12).anySatisfy(node -> assertThat(node.maxSids()).hasValue(6));
        assertThat(network.links()).hasSize(42);
        assertThat(network.instances()).map(Instance::id).containsExactly("fw-1", "nat-1");
        assertThat(survey.imported()).hasSize(36)
            .contains(new Demand("London-Frankfurt", "London", "Frankfurt", 42_000_000));
        assertThat(survey.edited()).containsOnlyKeys("extra");
        assertThat(survey.faults()).isEmpty();
        assertThat(survey.books().ids()).hasSize(16);

        assertHeld(IntentKind.SR_POLICY, "trading", 0, new Segment.OverLink("Madrid-Marseille"),
            new Segment.ToNode("Milan"), new Segment.ToNode("Vienna"));
        // Computed anew, it would take the direct link.
        assertHeld(IntentKind.LSP, "detour", 4, links("Paris-London", "London-Amsterdam", "Amsterdam-Frankfurt"));
        assertHeld(IntentKind.SERVICE_CHAIN, "web", 6, links("Madrid-Paris", "Paris-Frankfurt", "Frankfurt-Prague",
            "Prague-Warsaw", "Warsaw-Prague", "Prague-Frankfurt", "Frankfurt-Paris", "Paris-Madrid"));
        assertThat(held(IntentKind.QOS_POLICY, "branch").seniority()).isEqualTo(3);
        assertThat(held(IntentKind.QOS_POLICY, "branch").routes()).map(route -> route.weight())
            .startsWith(62, 38, 53, 47);
        assertThat(held(IntentKind.LSP, "waiting").placement()).isEmpty();
        assertThat(reservedKbps("europe")).isEqualTo(Map.of("Paris-Frankfurt", 40_000_000L,
            "Frankfurt-Berlin", 40_000_000L, "Paris-London", 2_000_000L, "London-Amsterdam", 2_000_000L,
            "Amsterdam-Frankfurt", 2_000_000L, "London-Paris", 1_500_000L, "Paris-Zurich", 1_500_000L,
            "Zurich-Milan", 1_500_000L));

        assertHeld(IntentKind.SR_POLICY, "plan-Berlin-Paris", 7, new Segment.ToNode("Zurich"),
            new Segment.OverLink("Zurich-Paris"));
        try (var planning = new PlanningService(networks)) {
            assertThat(planning.undo("europe").join()).isEqualTo(9);
        }
    }

    private void assertHeld(IntentKind kind, String name, long seniority, Segment... segments) {
        assertThat(held(kind, name).seniority()).isEqualTo(seniority);
        assertThat(held(kind, name).routes()).flatMap(route -> route.segments()).containsExactly(segments);
    }

    private Tracked held(IntentKind kind, String name) {
        return books("europe").get(new IntentId(kind, name)).orElseThrow();
    }

    private static Segment[] links(String... ids) {
        return Stream.of(ids).map(Segment.OverLink::new).toArray(Segment[]::new);
    }
}
