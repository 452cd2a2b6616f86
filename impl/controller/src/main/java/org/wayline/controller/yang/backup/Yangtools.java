/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.backup;

import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.opendaylight.yangtools.binding.data.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeFactory;

/** The services of OpenDaylight with which data is handled without naming its leaves. */
public record Yangtools(DOMSchemaService models, BindingNormalizedNodeSerializer bindings, DataTreeFactory trees) {
}
