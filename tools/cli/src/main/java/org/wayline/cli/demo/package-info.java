/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The tour of the services on the example network. */
package org.wayline.cli.demo;
