/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.intent;

/** How far an intent is met. */
public enum IntentState {
    /** It has a path, and the network has no devices to install it on. */
    PLANNED,
    /** It has a path, which the devices have not confirmed yet. */
    INSTALLING,
    /** The devices have confirmed its path. */
    UP,
    /** A part of it works. */
    DEGRADED,
    /** No path meets it now. */
    NO_PATH,
    /** It is invalid, or a device refused it. */
    FAILED,
    /** It was deleted, and the devices have not confirmed the removal yet. */
    DELETING
}
