/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.formats.Samples.assertRefused;
import static org.wayline.formats.Samples.assertWarns;
import static org.wayline.formats.Samples.links;
import static org.wayline.formats.Samples.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;

class ReservableTest {
    @ParameterizedTest
    @CsvSource({"0, 0", "80, 0", "1000, 18"})
    void exportsKeepTheShare(int percent, long affinity) {
        var network = network(percent, affinity);
        var json = WaylineJson.write(network, List.of());
        assertThat(json).contains("\"version\": 3").containsOnlyOnce("\"reservable-percent\": ");
        assertThat(read(json).network()).isEqualTo(network);
        assertThat(read(json).warnings()).isEmpty();
        assertThat(read(CsvLinks.write(network)).network()).isEqualTo(network);
    }

    @Test
    void theWholeCapacityIsLeftUnsaid() {
        var network = network(100, 0);
        assertThat(WaylineJson.write(network, List.of())).contains("\"version\": 1").doesNotContain("reservable");
        assertThat(CsvLinks.write(network)).doesNotContain("reservable");
    }

    @ParameterizedTest
    @ValueSource(strings = {"reservable-percent", "Reservable (%)", "Max reservable BW %"})
    void aSheetStatesItForBothDirections(String heading) {
        assertThat(links("from,to," + heading + "\na,b,80\nb,c,150 %\nc,d,n/a")).map(Link::reservablePercent)
            .containsExactly(80, 80, 150, 150, 100, 100);
    }

    @Test
    void aGraphStatesItAsAnAttribute() {
        assertThat(links("graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 reservable_percent 75 ] ]"))
            .map(Link::reservablePercent).containsExactly(75, 75);
    }

    @Test
    void aReservableBandwidthIsNoShare() {
        var imported = read("from,to,Reservable,Reservable bandwidth (Mbit/s)\na,b,8G,800");
        assertThat(imported.network().links()).map(Link::reservablePercent).containsOnly(100);
        assertWarns(imported, "ignored", "Reservable");
    }

    @Test
    void doubtfulAndBadValuesAreNamed() {
        assertWarns(read("from,to,reservable %\na,b,0.8"), "whole percent", "'0.8'");
        assertRefused("from,to,reservable %\na,b,1001", 2, "reservable-percent must be between 0 and 1000");
        assertRefused("from,to,reservable %\na,b,8G", 2, "'8G' is not a number with %");
        assertRefused("{\"link\": [{\"source\": \"a\", \"destination\": \"b\", \"reservable-percent\": 0.8}]}", 1,
            "reservable-percent '0.8' is not a whole number");
    }

    /** The names differ only in letter case, which the import respects only if it recognises an export. */
    private static Network network(int percent, long affinity) {
        return new Network(List.of(Node.of("a"), Node.of("A")),
            List.of(Link.builder("out", "a", "A").reservablePercent(percent).affinity(affinity).build(),
                Link.builder("back", "A", "a").build()));
    }
}
