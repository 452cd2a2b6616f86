/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Passes RPCs from any member of a cluster to the writer. OpenDaylight's own routing would do that too, but it turns
 * every error into a bare status 500, drops a message over 512 KiB, and waits only 15 s for an answer.
 */
package org.wayline.controller.yang.relay;
