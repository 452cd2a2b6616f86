/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

import org.wayline.api.request.Disjointness;

/** Two requests of one PCReq whose paths are to be computed jointly, and kept apart. */
public record QuestionPair(Question first, Question second, Disjointness disjointness) {
}
