/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.bgp;

import java.util.List;
import java.util.stream.Stream;

/** A link-state NLRI, and the TLVs of its attribute. */
public record LsRoute(String nlri, String attribute) {
    static final int AFI = 16_388;
    static final int SAFI = 71;
    static final String FAMILY = Octets.number(2, AFI) + Octets.number(1, SAFI);

    /** Adds TLVs to the attribute. */
    public LsRoute with(String... tlvs) {
        return new LsRoute(nlri, attribute + String.join("", tlvs));
    }

    /** Returns ORIGIN, an empty AS_PATH, LOCAL_PREF, MP_REACH_NLRI and the link-state attribute. */
    List<String> pathAttributes() {
        var always = Stream.of("40010100", "400200", "40050400000064",
            "900e" + Octets.sized(2, FAMILY, Octets.sized(1, Octets.address("192.0.2.254")), "00", nlri));
        return Stream.concat(always, attribute.isEmpty() ? Stream.of() : Stream.of("901d" + Octets.sized(2, attribute)))
            .toList();
    }
}
