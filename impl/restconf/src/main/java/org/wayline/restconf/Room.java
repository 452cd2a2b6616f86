/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf;

import org.wayline.api.Limit;

/**
 * The memory for the bodies of all requests that are not answered yet, each of which takes several times its size
 * while it is parsed. Large bodies leave a part to the small ones, so that an import holds up nothing else.
 */
final class Room {
    private static final long SMALL_BYTES = 256 << 10;
    private static final long KEPT_FOR_SMALL = 16 << 20;

    private long large;
    private long small;

    /** One request's part. Thread-safe. */
    final class Share {
        private long bytes;

        /** Makes the share as large as this. If there is no room, it gives up what it had, so that another fits. */
        boolean resize(long wanted) {
            synchronized (Room.this) {
                count(-1);
                boolean fits = wanted <= SMALL_BYTES ? small + wanted <= KEPT_FOR_SMALL
                    : large + wanted <= Limit.REQUEST_SIZE.most();
                bytes = fits ? wanted : 0;
                count(1);
                return fits;
            }
        }

        void release() {
            resize(0);
        }

        private void count(int sign) {
            if (bytes <= SMALL_BYTES) {
                small += sign * bytes;
            } else {
                large += sign * bytes;
            }
        }
    }
}
