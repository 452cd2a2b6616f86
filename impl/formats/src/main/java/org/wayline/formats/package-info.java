/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Network and demand files. {@link org.wayline.formats.TextDecoder} turns bytes into text, and
 * {@link org.wayline.formats.NetworkFiles} text into a network. There is one reader per format; they share one builder,
 * which owns ids, defaults and warnings.
 */
package org.wayline.formats;
