/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** PCEP's bytes as records, and back. Nothing here keeps state, tells the time or touches a socket. */
package org.wayline.pcep.codec;
