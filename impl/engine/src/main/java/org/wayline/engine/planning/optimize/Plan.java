/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.List;

/**
 * A set of policies. Immutable.
 *
 * @param policies their ways
 * @param utilization the worst with them in place
 * @param burden the work that they are for an operator, in new policies
 */
record Plan(List<Way> policies, double utilization, double burden) {
}
