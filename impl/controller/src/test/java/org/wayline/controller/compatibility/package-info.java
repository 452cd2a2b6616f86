/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The check that the YANG models and {@code api} change only by additions. */
package org.wayline.controller.compatibility;
