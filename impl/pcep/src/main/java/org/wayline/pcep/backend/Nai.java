/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

import java.net.InetAddress;

/** What a label stands for: the node or adjacency identifier of an SR-ERO subobject (RFC 8664, 4.3.2). */
public sealed interface Nai {
    record OfNode(InetAddress routerId) implements Nai {
    }

    record OfAdjacency(InetAddress local, InetAddress remote) implements Nai {
    }
}
