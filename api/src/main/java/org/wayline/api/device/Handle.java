/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.device;

/** Something that runs until it is closed. */
@FunctionalInterface
public interface Handle extends AutoCloseable {
    @Override
    void close();
}
