/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Programs, processes and namespaces, and the record of those that a lab has made. */
package org.wayline.lab.system;
