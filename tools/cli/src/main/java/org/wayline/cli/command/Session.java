/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.command;

import static java.util.Objects.requireNonNull;

import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.wayline.cli.restconf.Endpoint;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.Restconf;
import org.wayline.cli.text.Terminal;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** One run of the client: the options that every command takes, the controller, and the terminal. */
public final class Session {
    private final Map<String, String> environment;
    private final Terminal terminal;

    @Option(names = "--url", paramLabel = "URL", scope = ScopeType.INHERIT,
        description = "The controller. Default: WAYLINE_URL, or else this machine's.")
    private String url;

    @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print JSON in place of tables.")
    private boolean json;

    @Option(names = {"-h", "--help"}, usageHelp = true, scope = ScopeType.INHERIT, description = "Show this help.")
    private boolean help;

    private Restconf restconf;

    public Session(Map<String, String> environment, Terminal terminal) {
        this.environment = Map.copyOf(environment);
        this.terminal = requireNonNull(terminal);
    }

    public Terminal terminal() {
        return terminal;
    }

    @SuppressFBWarnings(value = "EI_EXPOSE_REP", justification = "Its put and delete change the controller, not it")
    public Restconf restconf() {
        if (restconf == null) {
            restconf = new Restconf(Endpoint.of(Optional.ofNullable(url), this::variable), terminal::waiting);
        }
        return restconf;
    }

    /** Drops the connection to the controller, if there is one. */
    public void end() {
        if (restconf != null) {
            restconf.disconnect();
        }
    }

    public Networks networks() {
        return new Networks(restconf());
    }

    /** Returns an environment variable. An empty one counts as unset. */
    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }

    /** Prints a result: as JSON if that was asked for, and otherwise through {@code forPeople}. */
    public void print(Entry result, Consumer<Terminal> forPeople) {
        if (json) {
            terminal.lines(result.toPrettyJson());
        } else {
            forPeople.accept(terminal);
        }
    }

    /** Prints one of a series of results on one line, as JSON if that was asked for. */
    public void printLine(Entry result, String forPeople) {
        terminal.line(json ? result.toString() : forPeople);
        terminal.flush();
    }

    /** Prints a part of a longer story, unless JSON was asked for. */
    public void narrate(Consumer<Terminal> forPeople) {
        if (!json) {
            forPeople.accept(terminal);
        }
    }
}
