/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import org.wayline.api.request.Objective;
import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The groups of options that the services share. */
final class Options {
    private Options() {
    }

    /** Options that make some leaves of a request. */
    interface Group {
        Entry toEntry(Session session);
    }

    /** What every request has. */
    static final class Ends implements Group {
        private final String fromLeaf;
        private final String toLeaf;

        @Mixin
        private final NetworkOption network = new NetworkOption();

        @Option(names = "--from", required = true, paramLabel = "NODE", description = "Where the traffic enters.")
        private String from;

        @Option(names = "--to", required = true, paramLabel = "NODE", description = "Where the traffic leaves.")
        private String to;

        Ends(String fromLeaf, String toLeaf) {
            this.fromLeaf = fromLeaf;
            this.toLeaf = toLeaf;
        }

        @Override
        public Entry toEntry(Session session) {
            return Entry.empty().with("network", network.resolve(session)).with(fromLeaf, from).with(toLeaf, to);
        }
    }

    /** The choice of an algorithm. */
    static final class Algorithm implements Group {
        @Option(names = "--algorithm", paramLabel = "NAME", description = "Default: the best one.")
        private String name;

        @Override
        public Entry toEntry(Session session) {
            return Entry.empty().with("algorithm", name);
        }
    }

    /** What a path makes least, and within what delay. */
    static final class Goal implements Group {
        @Mixin
        private final ConstraintOptions constraints = new ConstraintOptions();

        @Option(names = "--objective", paramLabel = "igp|te|delay", description = "What to make least. Default: igp.")
        private Objective objective;

        @Option(names = "--max-delay", paramLabel = "DELAY", converter = Quantity.Delay.class,
            description = "A bound on the one-way delay, such as 20ms.")
        private Long maxDelayMicros;

        @Override
        public Entry toEntry(Session session) {
            return constraints.toEntry().with("objective", objective).with("max-delay-us", maxDelayMicros);
        }
    }

    /** What a create has beyond its request. */
    static final class Creation implements Group {
        @Parameters(paramLabel = "NAME", description = "The name to give it.")
        private String name;

        @Mixin
        private final MatchOptions match = new MatchOptions();

        @Option(names = "--keep-trying", description = "Store it even if it has no path now.")
        private boolean keepTrying;

        @Option(names = "--replace", description = "Change one of this name that asks for something else.")
        private boolean replace;

        @Override
        public Entry toEntry(Session session) {
            return match.toEntry().with("name", name).with("keep-trying", keepTrying).with("replace", replace);
        }
    }
}
