/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Serves metrics to Prometheus. It keeps no state: a scrape reads the operational datastore and asks the writer for its
 * statistics, so every member of a cluster gives the same answer.
 */
package org.wayline.metrics;
