/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Keeps routers' LSPs as they are wanted, through either back end. All of it runs on one lane, and takes its time from
 * a clock that it is given.
 */
package org.wayline.pcep.driver;
