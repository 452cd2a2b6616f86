/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf.repair;

import java.util.function.Supplier;
import org.opendaylight.restconf.server.spi.RestconfStream;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brings back the event stream {@code NETCONF}. RESTCONF registers it twice in a row, and drops it when the two writes
 * to the datastore conflict. Only a new schema makes it register the stream again, so this announces the present one.
 */
final class DefaultStream {
    private static final Logger LOG = LoggerFactory.getLogger(DefaultStream.class);
    private static final String NAME = "NETCONF";

    private final Supplier<EffectiveModelContext> schema;
    private boolean warned;

    DefaultStream(Supplier<EffectiveModelContext> schema) {
        this.schema = schema;
    }

    void check(RestconfStream.Registry registry) {
        if (registry.lookupStream(NAME) != null) {
            return;
        }
        try {
            var announce = registry.getClass().getDeclaredMethod("onModelContextUpdated", EffectiveModelContext.class);
            announce.setAccessible(true);
            announce.invoke(registry, schema.get());
            LOG.debug("RESTCONF was asked to register the stream {} again", NAME);
        } catch (ReflectiveOperationException e) {
            if (!warned) {
                LOG.warn("RESTCONF has lost the event stream {}; a restart brings it back", NAME, e);
            }
            warned = true;
        }
    }
}
