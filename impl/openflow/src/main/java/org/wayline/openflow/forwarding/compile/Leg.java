/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.compile;

import java.util.List;
import java.util.Map;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.forwarding.table.EntryId;
import org.wayline.openflow.forwarding.table.Match;

/**
 * The stretch that one label stands for: an explicit path, an adjacency segment, or all paths of a node segment. The
 * label is a digest of all of it, so a changed leg is a new leg, which can be installed beside the old one.
 *
 * @param label its MPLS label
 * @param hops its links, of which the first begins where the leg does; they form no cycle
 * @param end the switch where it ends
 * @param payload the EtherType under its label
 * @param detours for each protected hop, a leg to the same end that does without it
 */
record Leg(int label, List<Hop> hops, String end, int payload, Map<Hop, Leg> detours) {
    /** RFC 3032 reserves the labels below. */
    private static final int FIRST_LABEL = 16;
    private static final int LABELS = DefaultTables.FIRST_LABEL - FIRST_LABEL;

    static Leg of(List<Hop> hops, String end, int payload, Map<Hop, Leg> detours, int salt) {
        var content = hops.stream().map(hop -> List.of(hop.from(), hop.to(),
            detours.containsKey(hop) ? detours.get(hop).label() : 0)).toList();
        return new Leg(FIRST_LABEL + (int) EntryId.digest(LABELS, content, payload, salt), hops, end, payload, detours);
    }

    String start() {
        return hops.getFirst().source();
    }

    List<Hop> leaving(String node) {
        return hops.stream().filter(hop -> hop.source().equals(node)).toList();
    }

    List<Port> arrivals() {
        return hops.stream().map(Hop::to).filter(port -> port.switchId().equals(end)).toList();
    }

    /**
     * Returns whether the label is gone once a packet has crossed a hop. A label above another is popped one hop
     * early, so that each switch looks up only one. The last stays, to tell the egress that the packet is to leave.
     */
    boolean popsOn(Hop hop) {
        return payload == Match.MPLS && hop.destination().equals(end);
    }
}
