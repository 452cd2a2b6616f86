/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.request;

/** The sum over a chain's links and instances that a search makes least. */
public enum ChainObjective {
    DELAY,
    /** The blend that {@link ChainSettings} weighs. */
    COST
}
