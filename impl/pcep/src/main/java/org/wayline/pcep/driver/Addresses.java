/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import com.google.common.net.InetAddresses;
import java.net.Inet6Address;
import java.net.InetAddress;

/** Addresses as operators write them. */
final class Addresses {
    private Addresses() {
    }

    static String text(InetAddress address) {
        return InetAddresses.toAddrString(address);
    }

    static boolean isIpv6(InetAddress address) {
        return address instanceof Inet6Address;
    }
}
