/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** A switch for tests: the control plane of BMv2 over real gRPC on loopback, and a data plane of probes alone. */
package org.wayline.p4.simulator;
