/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.time.InstantSource;

/** What the writers of all networks share. */
public record Services(NetworkStore store, StatePublisher publisher, InstantSource clock) {
}
