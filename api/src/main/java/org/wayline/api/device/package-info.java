/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * What a protocol bundle implements, and registers as OSGi services: a {@code NetworkSource} that tells what a network
 * is, and a {@code Driver} that installs paths on it. The controller calls them on the cluster member that writes.
 */
package org.wayline.api.device;
