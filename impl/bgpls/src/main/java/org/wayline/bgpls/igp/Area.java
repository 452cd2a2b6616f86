/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.igp;

/**
 * An IS-IS level or an OSPF area.
 *
 * @param protocol its protocol
 * @param instance the BGP-LS instance identifier, which tells IGP instances apart
 * @param number the OSPF area's number, or 0
 */
public record Area(Protocol protocol, long instance, long number) {
    /** Returns the name of the IGP instance, within which an IGP id is unique. */
    public String igp() {
        return protocol.family + " " + Long.toUnsignedString(instance);
    }

    public boolean isOspf() {
        return protocol == Protocol.OSPF || protocol == Protocol.OSPF_V3;
    }

    /** The protocols, in the order in which they are believed when they describe the same link. */
    public enum Protocol {
        ISIS_LEVEL_2("IS-IS"),
        ISIS_LEVEL_1("IS-IS"),
        OSPF("OSPF"),
        OSPF_V3("OSPFv3");

        private final String family;

        Protocol(String family) {
            this.family = family;
        }
    }
}
