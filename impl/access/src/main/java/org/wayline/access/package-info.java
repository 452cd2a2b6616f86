/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * What a login may do, and from where. The distribution turns off the services with which OpenDaylight's servers
 * check a login, and these stand in for them. No server works without one, so none ever answers unguarded.
 */
package org.wayline.access;
