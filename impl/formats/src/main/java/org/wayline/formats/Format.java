/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

/** The kinds of network file that can be read. */
public enum Format {
    REPETITA, GRAPHML, GML, SNDLIB, CSV, JSON
}
