/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.speaker;

/**
 * What routers may cost. All but the first are for each session.
 *
 * @param sessions connections, open or opening
 * @param lsps reported LSPs
 * @param lspBytes their names, routes and attributes
 * @param requests path requests that wait for an answer
 * @param orders orders that wait for a report
 * @param unsentBytes output that the router has not taken; beyond it, nothing is read from the router or ordered
 */
record Limits(int sessions, int lsps, long lspBytes, int requests, int orders, int unsentBytes) {
    static final Limits DEFAULT = new Limits(2048, 50_000, 32 << 20, 4096, 16_384, 4 << 20);
}
