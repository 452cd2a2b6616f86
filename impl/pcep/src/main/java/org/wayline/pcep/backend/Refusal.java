/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

/** A router's PCErr. The message says it in words, with a next step. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    public Refusal(int type, int value) {
        super(ErrorWords.of(type, value));
    }
}
