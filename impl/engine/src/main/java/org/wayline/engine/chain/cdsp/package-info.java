/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** CDSP (Li, Lan, Wang and Hu, 2018, doi:10.11999/JEIT170600): default tables at the nodes, and a central watch. */
package org.wayline.engine.chain.cdsp;
