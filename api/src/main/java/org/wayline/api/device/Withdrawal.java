/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.device;

import static java.util.Objects.requireNonNull;

import org.wayline.api.intent.IntentId;

/** An intent that the devices are to forget, because it was deleted or has no path, and the node where it began. */
public record Withdrawal(IntentId id, String source) {
    public Withdrawal {
        requireNonNull(id);
        requireNonNull(source);
    }
}
