/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.restconf;

/** The controller could not be reached, or refused a request. The message is for the operator. */
public final class RestconfException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RestconfException(String message) {
        super(message);
    }

    public RestconfException(String message, Throwable cause) {
        super(message, cause);
    }
}
