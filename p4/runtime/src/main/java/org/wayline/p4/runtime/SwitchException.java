/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.runtime;

/** A call to a switch failed as a whole. The message is for the operator. */
public final class SwitchException extends Exception {
    private static final long serialVersionUID = 1L;

    /** What to do about it. */
    public enum Kind {
        /** The switch is out of reach or too slow: open a new session later. */
        UNREACHABLE,
        /** Another client is the primary: try again after {@link Session.Listener#primaryChanged}. */
        NOT_PRIMARY,
        /** The switch runs no pipeline, or not ours. */
        NO_PIPELINE,
        /** The switch, or TLS, refuses: the operator must act. */
        REFUSED
    }

    private final Kind kind;

    public SwitchException(Kind kind, String message, Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
