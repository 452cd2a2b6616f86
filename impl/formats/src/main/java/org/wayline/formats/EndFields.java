/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

/** The columns that describe the node at one end of a row. */
record EndFields(Field name, Field routerId, Field routerIdV6, Field sidIndex, Field sid, Field srgb) {
    static final EndFields FIRST = new EndFields(Field.SOURCE, Field.SOURCE_ROUTER_ID, Field.SOURCE_ROUTER_ID_V6,
        Field.SOURCE_SID_INDEX, Field.SOURCE_SID, Field.SOURCE_SRGB);
    static final EndFields SECOND = new EndFields(Field.DESTINATION, Field.DESTINATION_ROUTER_ID,
        Field.DESTINATION_ROUTER_ID_V6, Field.DESTINATION_SID_INDEX, Field.DESTINATION_SID, Field.DESTINATION_SRGB);
}
