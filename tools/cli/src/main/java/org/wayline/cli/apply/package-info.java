/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** A network's intents as a file: reading it, writing it, and making the network match it. */
package org.wayline.cli.apply;
