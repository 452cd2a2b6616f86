/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The writers under faults, on a store, a state and devices that are only models. */
package org.wayline.controller.faults;
