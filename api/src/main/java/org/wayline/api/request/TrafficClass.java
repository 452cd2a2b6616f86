/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.request;

import java.util.Locale;

/** The four 3GPP classes, from the one that most needs low delay to the one that most needs low loss. */
public enum TrafficClass {
    CONVERSATIONAL, STREAMING, INTERACTIVE, BACKGROUND;

    /** Returns the name as operators write it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
