/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The kinds of intent, and the reconciler that keeps their paths true. Pure: no datastore, thread or clock. */
package org.wayline.controller.intent;
