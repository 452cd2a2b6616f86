/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

/** Where demands come from. */
public enum DemandSource {
    CONFIGURED, MEASURED
}
