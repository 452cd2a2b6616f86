/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import org.wayline.api.InvalidInputException;

/** A valid request that would destroy something without the operator having said so. */
public final class ConflictException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    public ConflictException(String message) {
        super(message);
    }
}
