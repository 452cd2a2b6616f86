/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** A small RESTCONF client (RFC 8040) for JSON (RFC 7951). */
package org.wayline.cli.restconf;
