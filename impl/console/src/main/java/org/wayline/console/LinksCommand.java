/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.console;

import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.CommandException;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.Link;
import org.opendaylight.yangtools.binding.ScalarTypeObject;

@Service
@Command(scope = "wayline", name = "links", description = "Lists a network's links, with the values in force")
public final class LinksCommand extends Listing {
    @Argument(name = "network", required = true, description = "The network's name")
    @Completion(NetworkCompleter.class)
    String network;

    public LinksCommand() {
        super("Link", "From", "To", "State", "Capacity kbps", "Reserved kbps", "Load kbps", "Delay us", "Loss ppm");
    }

    @Override
    Stream<Object[]> rows(Holdings holdings) throws CommandException {
        return holdings.named(network).nonnullLink().values().stream().sorted(Comparator.comparing(Link::getId))
            .map(link -> row(link.getId(), link.getSource(), link.getDestination(),
                Boolean.TRUE.equals(link.getEnabled()) ? "up" : "down", value(link.getCapacityKbps()),
                value(link.getReservedKbps()), value(link.getLoadKbps()), value(link.getDelayUs()),
                value(link.getLossPpm())));
    }

    private static Object value(ScalarTypeObject<?> leaf) {
        return leaf == null ? null : leaf.getValue();
    }
}
