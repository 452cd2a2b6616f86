/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.command;

import java.util.List;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Names;
import org.wayline.cli.restconf.DataPath;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.Restconf;
import org.wayline.cli.restconf.RestconfException;

/** The controller's networks, as commands read them. */
public final class Networks {
    private static final DataPath ALL = DataPath.of("wayline-network:networks");

    private final Restconf restconf;

    Networks(Restconf restconf) {
        this.restconf = restconf;
    }

    public static DataPath path(String network) {
        return ALL.entry("network", InvalidInputException.checkName("the network's name", network));
    }

    /** Returns each network's name and size. */
    public List<Entry> summaries() {
        var networks = restconf.state(ALL, "network(name;node-count;link-count;demand-count)")
            .map(all -> all.list("network")).orElse(List.of());
        if (networks.isEmpty() && !restconf.state(DataPath.of("wayline-network:controller"))
                .map(controller -> controller.is("ready", "true")).orElse(false)) {
            throw new RestconfException("the controller is still starting; try again shortly");
        }
        return networks;
    }

    public List<String> names() {
        return summaries().stream().map(network -> network.text("name")).toList();
    }

    /** Returns what is in force in a network: all of it, or the named members. */
    public Entry state(String network, String... fields) {
        return restconf.state(path(network), fields)
            .orElseThrow(() -> Names.unknown("network", network, "network", names()));
    }

    /** Refuses a network that does not exist. A write under a mistyped name would make one. */
    public void require(String network) {
        state(network, "name");
    }

    /** Returns what the operator has configured in a network: all of it, or the named members. */
    public Entry config(String network, String... fields) {
        return restconf.config(path(network), fields).orElseGet(Entry::empty);
    }

    /** Merges members into a network's configuration, in one transaction. */
    public void merge(String network, Entry members) {
        restconf.merge(path(network), members.with("name", network));
    }
}
