/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.backup;

import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;

/**
 * All that the config datastore holds of one network. It knows no leaf by name, so it holds those of later models too.
 *
 * @param configuration the operator's entry
 * @param records the controller's entry
 */
public record Image(MapEntryNode configuration, MapEntryNode records) {
    public String name() {
        return Tree.CONFIGURATION.name(configuration);
    }
}
