/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wayline.openflow.forwarding.compile.Hop;
import org.wayline.openflow.forwarding.compile.Trunks;

/** The links over which floods go. A link joins only when those that it replaces are out, so no loop ever forms. */
final class FloodTree {
    private final Set<Hop> open = new HashSet<>();
    private final Set<Hop> closing = new HashSet<>();
    private Set<Hop> target = Set.of();

    void aimAt(Trunks trunks) {
        target = trunks.spanningTree();
        open.stream().filter(hop -> !target.contains(hop)).forEach(closing::add);
        closing.removeIf(hop -> target.contains(hop) || !trunks.contains(hop));
        open.retainAll(target);
        openIfSafe();
    }

    /**
     * Notes which switches have removed all that is no longer wanted of them. One end is enough to close a link.
     *
     * @return whether the tree has changed
     */
    boolean confirm(Predicate<String> isClean) {
        closing.removeIf(hop -> isClean.test(hop.source()) || isClean.test(hop.destination()));
        return openIfSafe();
    }

    Set<Long> ports(String switchId) {
        return open.stream().filter(hop -> hop.source().equals(switchId)).map(hop -> hop.from().number())
            .collect(Collectors.toSet());
    }

    private boolean openIfSafe() {
        return closing.isEmpty() && open.addAll(target);
    }
}
