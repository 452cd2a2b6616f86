/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.request;

/** The sum over a path's links that a search makes least. */
public enum Objective {
    IGP, TE, DELAY
}
