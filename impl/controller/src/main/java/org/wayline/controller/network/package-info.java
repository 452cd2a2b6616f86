/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The named networks, each with one writer that orders its changes, stores them and publishes them. The datastores
 * are behind two interfaces, {@code NetworkStore} and {@code StatePublisher}.
 */
package org.wayline.controller.network;
