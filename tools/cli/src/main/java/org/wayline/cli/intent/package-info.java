/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The commands of the services: one class for each kind of intent, over the verbs that they share. */
package org.wayline.cli.intent;
