/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The controller's use of MD-SAL's two datastores, and of its notifications. */
package org.wayline.controller.yang.datastore;
