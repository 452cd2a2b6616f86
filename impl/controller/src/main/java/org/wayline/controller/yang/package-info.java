/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The edge to OpenDaylight. Generated bindings and MD-SAL stop in this package and those below it. */
package org.wayline.controller.yang;
