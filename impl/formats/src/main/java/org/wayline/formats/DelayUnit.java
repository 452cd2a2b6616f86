/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

/** The unit of the delays for which a file states none. */
public enum DelayUnit {
    US, MS
}
