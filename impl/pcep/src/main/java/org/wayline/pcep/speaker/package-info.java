/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The built-in back end: a PCEP server on Netty. One thread does all its work, so nothing here takes a lock. */
package org.wayline.pcep.speaker;
