/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The RPCs. Each decodes its input, asks the networks, and encodes the answer or the error. */
package org.wayline.controller.yang.rpc;
