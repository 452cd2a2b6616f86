/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** FRR routers in namespaces, which take the controller as their PCE. */
package org.wayline.lab.router;
