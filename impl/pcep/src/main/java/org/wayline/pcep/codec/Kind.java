/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

/** The classes of PCEP object that Wayline knows. */
enum Kind {
    OPEN(1, 1), RP(2, 1), NO_PATH(3, 1), END_POINTS(4, 2), BANDWIDTH(5, 2), METRIC(6, 1), ERO(7, 1), RRO(8, 1),
    LSPA(9, 1), IRO(10, 1), SVEC(11, 1), NOTIFICATION(12, 1), ERROR(13, 1), LOAD_BALANCING(14, 1), CLOSE(15, 1),
    XRO(17, 1), OBJECTIVE_FUNCTION(21, 1), LSP(32, 1), SRP(33, 1), VENDOR_INFORMATION(34, 1), ASSOCIATION(40, 2);

    private final int number;
    private final int lastType;

    Kind(int number, int lastType) {
        this.number = number;
        this.lastType = lastType;
    }

    int number() {
        return number;
    }

    boolean hasType(int type) {
        return type >= 1 && type <= lastType;
    }
}
