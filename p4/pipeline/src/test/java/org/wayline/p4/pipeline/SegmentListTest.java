/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.network.Prefix;

/** From hops to SIDs, and from SIDs to a policy's parameters. */
@Tag("p4")
class SegmentListTest {
    private static final Locator HEAD = new Locator(Prefix.parse("fd00:1::/48"));
    private static final Locator MIDDLE = new Locator(Prefix.parse("fd00:2::/48"));
    private static final Locator TAIL = new Locator(Prefix.parse("fd00:3::/48"));
    private static final TrafficMatch MATCH = match("2001:db8::/32");

    @Test
    void nodeAndItsPortAreOneSid() {
        assertThat(SegmentList.of(HEAD, List.of(new Hop.ToNode(MIDDLE), new Hop.OverPort(10, TAIL),
            new Hop.ToNode(TAIL)))).isEqualTo(new SegmentList(HEAD, 0, List.of(Prefix.parseAddress("fd00:2::e:a"))));
    }

    @Test
    void headendsOwnPortNeedsNoSid() {
        assertThat(SegmentList.of(HEAD, List.of(new Hop.ToNode(HEAD), new Hop.OverPort(1, MIDDLE),
            new Hop.OverPort(2, TAIL)))).isEqualTo(new SegmentList(HEAD, 1, List.of(MIDDLE.endX(2))));
        assertThat(SegmentList.of(HEAD, List.of(new Hop.OverPort(1, TAIL))))
            .isEqualTo(new SegmentList(HEAD, 1, List.of(Prefix.parseAddress("fd00:3::1"))));
    }

    @Test
    void srhListsTheLastSegmentFirst() {
        var path = SegmentList.of(HEAD, List.of(new Hop.ToNode(MIDDLE), new Hop.ToNode(TAIL)));
        var middle = Bits.of(MIDDLE.end());
        var tail = Bits.of(TAIL.end());
        assertThat(Policies.steer(Table.POLICIES, MATCH, 1, Mode.ENCAPSULATE, path).getFirst().parameters())
            .containsAllEntriesOf(Map.of("sid0", tail, "sid1", middle, "first", middle, "last_entry", BigInteger.ONE));
        assertThat(Policies.steer(Table.POLICIES, MATCH, 1, Mode.INSERT, path).getFirst().parameters())
            .containsAllEntriesOf(Map.of("sid1", tail, "sid2", middle, "first", middle, "last_entry", BigInteger.TWO));
    }

    @Test
    void whatNoSwitchCanDoIsRefused() {
        var eight = new SegmentList(HEAD, 0, Collections.nCopies(8, TAIL.end()));
        assertThat(Policies.steer(Table.POLICIES, MATCH, 1, Mode.ENCAPSULATE, eight)).hasSize(1);
        assertThatThrownBy(() -> Policies.steer(Table.POLICIES, MATCH, 1, Mode.INSERT, eight))
            .hasMessage("the path needs 8 SIDs, and a P4 switch can insert 7");
        assertThatThrownBy(() -> Policies.bypass(Table.POLICIES, match("10.0.0.0/8"), 1)).hasMessageContaining("IPv4");
        assertThatThrownBy(() -> SegmentList.of(HEAD, List.of())).hasMessageContaining("never leaves");
        assertThatThrownBy(() -> new Locator(Prefix.parse("fd00::/80"))).hasMessageContaining("8 to 64 bits");
        assertThatThrownBy(() -> HEAD.endX(Pipeline.CPU_PORT)).hasMessageContaining("between 1 and 254");
    }

    @Test
    void longerDestinationWins() {
        assertThat(Policies.priorityOf(match("2001:db8::/33"))).isGreaterThan(Policies.priorityOf(MATCH));
    }

    @Test
    void defaultLocatorIsTheNamesDigest() {
        // SHA-256 of "abc" begins with ba7816bf8f01cfea (FIPS 180-2).
        assertThat(Locator.ofName("abc").prefix()).isEqualTo(Prefix.parse("fd78:16bf:8f01:cfea::/64"));
    }

    private static TrafficMatch match(String destination) {
        return new TrafficMatch(Optional.empty(), Optional.of(Prefix.parse(destination)), Set.of(),
            OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());
    }
}
