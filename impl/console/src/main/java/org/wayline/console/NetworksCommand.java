/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.console;

import java.util.Objects;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;

@Service
@Command(scope = "wayline", name = "networks", description = "Lists Wayline's networks")
public final class NetworksCommand extends Listing {
    public NetworksCommand() {
        super("Network", "Origin", "Nodes", "Links", "Demands", "Intents", "Stale");
    }

    @Override
    Stream<Object[]> rows(Holdings holdings) {
        return holdings.all().stream().map(network -> row(network.getName().getValue(),
            Objects.requireNonNullElse(network.getOrigin(), "import"), network.getNodeCount(), network.getLinkCount(),
            network.getDemandCount(), IntentRow.of(network).count(), network.getStale()));
    }
}
