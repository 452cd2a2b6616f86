/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import org.wayline.pcep.backend.ErrorWords;

/** The type and value of a PCEP-ERROR object. */
public record ErrorCode(int type, int value) {
    public static final ErrorCode INVALID_OPEN = new ErrorCode(1, 1);
    public static final ErrorCode NO_OPEN = new ErrorCode(1, 2);
    public static final ErrorCode NEGOTIABLE = new ErrorCode(1, 4);
    public static final ErrorCode STILL_UNACCEPTABLE = new ErrorCode(1, 5);
    public static final ErrorCode BAD_PROPOSAL = new ErrorCode(1, 6);
    public static final ErrorCode NO_KEEPALIVE = new ErrorCode(1, 7);
    public static final ErrorCode UNKNOWN_MESSAGE = new ErrorCode(2, 0);
    public static final ErrorCode UNKNOWN_CLASS = new ErrorCode(3, 1);
    public static final ErrorCode UNKNOWN_TYPE = new ErrorCode(3, 2);
    public static final ErrorCode UNSUPPORTED_CLASS = new ErrorCode(4, 1);
    public static final ErrorCode UNSUPPORTED_TYPE = new ErrorCode(4, 2);
    public static final ErrorCode UNSUPPORTED_PARAMETER = new ErrorCode(4, 4);
    public static final ErrorCode UNSUPPORTED_PERFORMANCE = new ErrorCode(4, 5);
    public static final ErrorCode NO_RP = new ErrorCode(6, 1);
    public static final ErrorCode NO_END_POINTS = new ErrorCode(6, 3);
    public static final ErrorCode NO_LSP = new ErrorCode(6, 8);
    public static final ErrorCode NO_ERO = new ErrorCode(6, 9);
    public static final ErrorCode NO_DISJOINTNESS = new ErrorCode(6, 15);
    public static final ErrorCode UNKNOWN_REQUEST = new ErrorCode(8, 0);
    public static final ErrorCode SECOND_SESSION = new ErrorCode(9, 1);
    public static final ErrorCode P_FLAG_CLEAR = new ErrorCode(10, 1);
    public static final ErrorCode DEPTH_EXCEEDS_SESSION = new ErrorCode(10, 9);
    public static final ErrorCode NO_SR_CAPABILITY = new ErrorCode(10, 12);
    public static final ErrorCode ZERO_DEPTH = new ErrorCode(10, 21);
    public static final ErrorCode NOT_STATEFUL = new ErrorCode(19, 5);
    public static final ErrorCode UNSUPPORTED_SETUP = new ErrorCode(21, 1);
    public static final ErrorCode MISMATCHED_SETUP = new ErrorCode(21, 2);
    public static final ErrorCode UNSUPPORTED_ASSOCIATION = new ErrorCode(26, 1);
    public static final ErrorCode CANNOT_JOIN = new ErrorCode(26, 7);

    public String words() {
        return ErrorWords.of(type, value);
    }
}
