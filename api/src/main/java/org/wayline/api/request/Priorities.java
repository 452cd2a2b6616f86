/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.request;

import org.wayline.api.InvalidInputException;

/**
 * Who gives way when bandwidth is short (RFC 3209, section 4.7.1). 0 is the highest priority, and 7 the lowest.
 *
 * @param setup a path may pre-empt those whose hold priority is lower than this
 * @param hold its own rank once it is placed; no lower than its setup priority, or two could pre-empt each other
 */
public record Priorities(int setup, int hold) {
    public static final int LOWEST = 7;
    /** Pre-empts nothing, and gives way to any higher priority. */
    public static final Priorities USUAL = new Priorities(LOWEST, LOWEST);

    public Priorities {
        InvalidInputException.checkRange("setup-priority", setup, 0, LOWEST);
        InvalidInputException.checkRange("hold-priority, which cannot be lower than setup-priority,", hold, 0, setup);
    }
}
