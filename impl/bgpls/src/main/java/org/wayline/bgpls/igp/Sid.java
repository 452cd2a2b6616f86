/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.igp;

import java.util.OptionalInt;
import org.wayline.api.network.Router;

/** A SID, given as a label or as an index into the advertising router's SRGB. */
public record Sid(int value, boolean isLabel) {
    OptionalInt index(Router owner) {
        return isLabel ? owner.index(value) : OptionalInt.of(value);
    }

    OptionalInt label(Router owner) {
        return isLabel ? OptionalInt.of(value) : owner.label(value);
    }
}
