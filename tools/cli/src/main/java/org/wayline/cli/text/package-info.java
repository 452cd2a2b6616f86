/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Output for people: tables, and text that cannot steer a terminal. */
package org.wayline.cli.text;
