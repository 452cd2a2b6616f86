/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

import java.net.InetAddress;

/** One subobject of an explicit or a recorded route. */
public sealed interface Hop {
    /** An MPLS label in an SR-ERO (RFC 8664). It is sent without a NAI. */
    record Label(int label) implements Hop {
    }

    /** The address of a router or of an interface. In an SR-ERO that has no SID, it is the NAI's far end. */
    record Address(InetAddress address, boolean loose) implements Hop {
    }

    /** A subobject that Wayline cannot place in a network. It is never sent. */
    record Other(String words) implements Hop {
    }
}
