/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

/** What happened to a network or an intent. Only an intent moves. */
public enum Change {
    CREATED, MOVED, UPDATED, DELETED
}
