/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * What a login may do, and from where. The distribution turns off the two services with which OpenDaylight's servers
 * check a login, and these stand in for them. No server starts without one, so none ever answers unguarded.
 */
package org.wayline.access;
