/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.program;

import java.util.List;
import java.util.Set;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Key;

/** What a deployment comes to on a layout. */
sealed interface Plan {
    /** The switches can never carry it as it is. It has keys only if it is a chain, whose packets are dropped. */
    record Impossible(String reason, List<Key> keys) implements Plan {
        public Impossible {
            keys = List.copyOf(keys);
        }
    }

    /** Its path does not exist at the moment; a new one is on its way from the controller. */
    record Broken(String reason, List<Key> keys) implements Plan {
        public Broken {
            keys = List.copyOf(keys);
        }
    }

    /**
     * It can be installed.
     *
     * @param steering the headend's entries
     * @param transit the entries that its packets rely on
     * @param remark what to say of it once it is up
     */
    record Ready(List<Entry> steering, Set<Placed> transit, String remark) implements Plan {
        public Ready {
            steering = List.copyOf(steering);
            transit = Set.copyOf(transit);
        }
    }

    /** An entry of a switch. */
    record Placed(String node, Entry entry) {
    }
}
