/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.device;

/** The state of a switch, and the same in words. */
public record Condition(State state, String reason) {
    /** The states of {@code wayline-p4}. */
    public enum State {
        CONNECTING, STANDBY, UP, FAILED
    }
}
