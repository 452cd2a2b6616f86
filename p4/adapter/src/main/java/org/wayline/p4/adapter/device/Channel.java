/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.device;

import java.util.List;
import org.wayline.p4.runtime.Change;

/** The way to a switch, for as long as one session is its primary. No method waits. */
public interface Channel {
    /** Writes. The answer is {@link Device#written}, or {@link Device#disconnected}. */
    void write(List<Change> changes);

    /** Sends a frame out of a port, and returns whether it left. */
    boolean send(int port, byte[] frame);
}
