/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** System tests of networks, the three services and the command line, as an operator uses them. */
package org.wayline.tests.services;
