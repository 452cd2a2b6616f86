/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

/** Reads one file of one format into the {@link NetworkBuilder} that it was made with. */
interface FormatReader {
    /** Reads text whose lines end in a line feed. */
    void read(String text);
}
