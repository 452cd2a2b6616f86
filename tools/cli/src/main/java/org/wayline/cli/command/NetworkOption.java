/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.command;

import java.util.Optional;
import org.wayline.api.InvalidInputException;
import picocli.CommandLine.Option;

/** The choice of the network that a command acts on. */
public final class NetworkOption {
    @Option(names = {"-n", "--network"}, paramLabel = "NETWORK",
        description = "Default: WAYLINE_NETWORK, or else the controller's only network.")
    private String name;

    public String resolve(Session session) {
        return resolve(session, name);
    }

    /** Returns the given name, or the default if it is null. */
    public static String resolve(Session session, String given) {
        return Optional.ofNullable(given).or(() -> session.variable("WAYLINE_NETWORK")).orElseGet(() -> {
            var names = session.networks().names();
            if (names.size() == 1) {
                return names.getFirst();
            }
            throw new InvalidInputException(names.isEmpty() ? "there is no network yet; see 'wayline import --help'"
                : "name one of the networks: " + String.join(", ", names));
        });
    }
}
