/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** What every benchmark needs: folders, a controller and a lab. */
package org.wayline.bench.rig;
