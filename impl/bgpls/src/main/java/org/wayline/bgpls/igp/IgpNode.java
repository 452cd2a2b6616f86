/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.igp;

import java.util.Comparator;

/**
 * A router or a pseudonode, as one IGP instance knows it in all its areas.
 *
 * @param igp the instance
 * @param router the system id or OSPF router id; for a pseudonode, that of the designated router
 * @param lan what tells a pseudonode from the others of its router; empty for a router
 */
public record IgpNode(String igp, String router, String lan) {
    static final Comparator<IgpNode> ORDER =
        Comparator.comparing(IgpNode::igp).thenComparing(IgpNode::router).thenComparing(IgpNode::lan);

    public boolean isPseudonode() {
        return !lan.isEmpty();
    }
}
