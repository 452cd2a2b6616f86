/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import org.wayline.pcep.backend.Report;
import org.wayline.pcep.codec.AttributeFields;

/** An LSP as its router last reported it, with the attributes that an update has to repeat. */
record Lsp(Report report, AttributeFields attributes) {
}
