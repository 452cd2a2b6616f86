/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.BY_B;
import static org.wayline.tests.services.TestNetwork.BY_C;
import static org.wayline.tests.services.TestNetwork.BY_D;
import static org.wayline.tests.services.TestNetwork.gbps;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayline.tests.SystemTest;

@SystemTest
class LspIT extends OnThreeWays {
    private static final String BANDWIDTH = "bandwidth-kbps";

    @ParameterizedTest
    @CsvSource({
        "igp, , A-B B-Z, 20, 20000, 200", "igp, 19999, A-C C-Z, 30, 12000, 1999", "te, , A-C C-Z, 4, 12000, 1999",
        "delay, , A-D D-Z, 4000, 4000, 9975"})
    void findsTheCheapestPath(String objective, Integer bound, String hops, long cost, long delay, long loss) {
        var answer = net.compute(Kind.LSP, "objective", objective, "max-delay-us", bound);
        assertThat(answer.hops()).containsExactly(hops.split(" "));
        assertThat(Stream.of("cost", "delay-us", "loss-ppm").map(answer::number)).containsExactly(cost, delay, loss);
        assertThat(net.reservedGbps()).isEmpty();
    }

    @Test
    void aReservationSendsTheNextLspAroundUntilItIsDeleted() {
        assertThat(net.create(Kind.LSP, "first", BANDWIDTH, gbps(8)).hops()).isEqualTo(BY_B);
        assertThat(net.create(Kind.LSP, "second", BANDWIDTH, gbps(3)).hops()).isEqualTo(BY_C);
        assertThat(net.create(Kind.LSP, "exact fit", BANDWIDTH, gbps(2), "algorithm", "exact").hops()).isEqualTo(BY_B);
        assertThat(net.reservedGbps()).isEqualTo(Map.of("A-B", 10.0, "B-Z", 10.0, "A-C", 3.0, "C-Z", 3.0));

        net.delete(Kind.LSP, "first").output();
        assertThat(net.reservedGbps()).isEqualTo(Map.of("A-B", 2.0, "B-Z", 2.0, "A-C", 3.0, "C-Z", 3.0));
        assertThat(net.compute(Kind.LSP, BANDWIDTH, gbps(8)).hops()).isEqualTo(BY_B);
    }

    @Test
    void noPathNamesWhatIsFreeOrTheNearestDelay() {
        net.create(Kind.LSP, "first", BANDWIDTH, gbps(4));
        assertNoPath(net.compute(Kind.LSP, BANDWIDTH, gbps(7)), "bandwidth", 6_000_000, "6 Gbit/s");
        assertNoPath(net.compute(Kind.LSP, "max-delay-us", 3000), "delay", 4000, "4 ms");
    }

    @Test
    void concurrentCreatesFillTheNetworkAndNeverOverbook() {
        var answers = atOnce(40, index -> net.create(Kind.LSP, "lsp-" + index, BANDWIDTH, gbps(1)));
        assertThat(answers.stream().collect(Collectors.groupingBy(Json::hops, Collectors.counting())))
            .isEqualTo(Map.of(BY_B, 10L, BY_C, 5L, BY_D, 2L, List.of(), 23L));
        assertThat(net.intents(Kind.LSP)).hasSize(17);
        assertThat(net.reservedGbps())
            .isEqualTo(Map.of("A-B", 10.0, "B-Z", 10.0, "A-C", 5.0, "C-Z", 5.0, "A-D", 2.0, "D-Z", 2.0));
    }

    @Test
    void concurrentRepeatsBookOnce() {
        assertThat(atOnce(10, index -> net.create(Kind.LSP, "same", BANDWIDTH, gbps(9)))).map(Json::hops)
            .containsOnly(BY_B);
        assertThat(net.reservedGbps()).isEqualTo(Map.of("A-B", 9.0, "B-Z", 9.0));
    }

    @Test
    void aReplacementMayUseItsOwnBandwidth() {
        net.create(Kind.LSP, "grows", BANDWIDTH, gbps(8));
        assertThat(net.create(Kind.LSP, "grows", BANDWIDTH, gbps(10), "replace", true).hops()).isEqualTo(BY_B);
        assertThat(net.reservedGbps()).isEqualTo(Map.of("A-B", 10.0, "B-Z", 10.0));
    }

    @Test
    void othersMoveToMakeRoomOnlyWhenAllowed() {
        net.create(Kind.LSP, "small", BANDWIDTH, gbps(4));
        assertThat(net.create(Kind.LSP, "large", BANDWIDTH, gbps(9)).text("outcome")).isEqualTo("no-path");
        assertThat(net.compute(Kind.LSP, BANDWIDTH, gbps(9), "allow-reroute", true).texts("rerouted"))
            .containsExactly("small");
        assertThat(net.intent(Kind.LSP, "small").hops()).isEqualTo(BY_B);

        var large = net.create(Kind.LSP, "large", BANDWIDTH, gbps(9), "allow-reroute", true);
        assertThat(large.hops()).isEqualTo(BY_B);
        assertThat(large.texts("rerouted")).containsExactly("small");
        assertThat(net.intent(Kind.LSP, "small").hops()).isEqualTo(BY_C);
        assertThat(net.reservedGbps()).isEqualTo(Map.of("A-B", 9.0, "B-Z", 9.0, "A-C", 4.0, "C-Z", 4.0));
    }

    @Test
    void noneIsMovedBeyondItsOwnBound() {
        net.override("A-C", "delay-us", 15_000);
        net.create(Kind.LSP, "bounded", BANDWIDTH, gbps(4), "max-delay-us", 20_000);
        assertThat(net.create(Kind.LSP, "large", BANDWIDTH, gbps(9), "allow-reroute", true).text("outcome"))
            .isEqualTo("no-path");
        assertThat(net.reservedGbps()).isEqualTo(Map.of("A-B", 4.0, "B-Z", 4.0));
    }

    private static List<Json> atOnce(int count, IntFunction<Json> request) {
        try (var clients = Executors.newFixedThreadPool(count)) {
            var answers = IntStream.range(0, count)
                .mapToObj(index -> CompletableFuture.supplyAsync(() -> request.apply(index), clients)).toList();
            return answers.stream().map(CompletableFuture::join).toList();
        }
    }
}
