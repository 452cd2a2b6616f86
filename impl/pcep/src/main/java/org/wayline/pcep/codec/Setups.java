/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.util.Optional;
import org.wayline.pcep.backend.Setup;

/** The PATH-SETUP-TYPE TLV of RP and SRP objects (RFC 8408). */
final class Setups {
    static final int RSVP_TE = 0;
    static final int SR = 1;

    private static final int TLV = 28;
    private static final int TLVS_AT = 8;

    private Setups() {
    }

    /** Returns the setup of an RP or SRP object, unless it is one that Wayline does not support. */
    static Optional<Setup> read(PcepObject object) {
        return of(object.tlvs(TLVS_AT).get(TLV).map(value -> value.u8(3)).orElse(RSVP_TE));
    }

    static Optional<Setup> of(int number) {
        return switch (number) {
            case RSVP_TE -> Optional.of(Setup.RSVP_TE);
            case SR -> Optional.of(Setup.SR);
            default -> Optional.empty();
        };
    }

    /** Returns an RP or SRP object. RSVP-TE is the default, and goes unsaid for routers older than the TLV. */
    static PcepObject write(Kind kind, int flags, long id, Setup setup) {
        var body = Bytes.builder().u32(flags).u32(id);
        return PcepObject.of(kind, setup == Setup.SR ? body.tlv(TLV, Bytes.builder().u32(SR)) : body);
    }
}
