/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.console;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.CommandException;
import org.wayline.api.Names;

@Service
@Command(scope = "wayline", name = "intents", description = "Lists intents, with their state and its reason")
public final class IntentsCommand extends Listing {
    @Argument(name = "network", description = "The network's name; all networks, if absent")
    @Completion(NetworkCompleter.class)
    String network;

    @Option(name = "-s", aliases = "--state", description = "Only the intents in this state, such as no-path")
    @Completion(StateCompleter.class)
    String state;

    public IntentsCommand() {
        super("Network", "Kind", "Name", "From", "To", "State", "Reason");
    }

    @Override
    Stream<Object[]> rows(Holdings holdings) throws CommandException {
        if (state != null && !StateCompleter.STATES.contains(state)) {
            throw new CommandException(
                Text.harmless(Names.unknown("--state", state, "state", StateCompleter.STATES).getMessage()));
        }
        var networks = network == null ? holdings.all() : List.of(holdings.named(network));
        return networks.stream().flatMap(each -> IntentRow.of(each)
            .filter(intent -> state == null || state.equals(intent.state()))
            .sorted(Comparator.comparing(IntentRow::kind).thenComparing(IntentRow::name))
            .map(intent -> row(each.getName().getValue(), intent.kind(), intent.name(), intent.from(), intent.to(),
                intent.state(), intent.reason())));
    }
}
