/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wayline.api.Units;
import org.wayline.cli.command.Exit;
import org.wayline.cli.command.Lookup;
import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The verbs that every kind of intent has. A subclass adds the options of its request, and its tables. */
public abstract class IntentCommands {
    private final Session session;
    private final Service service;

    IntentCommands(Session session, Service service) {
        this.session = session;
        this.service = service;
    }

    /** Returns the help of {@code compute}, and fresh options for its request. */
    abstract Verb compute();

    /** Returns the same for {@code create}, without the options that every create has. */
    abstract Verb create();

    /** Prints the path in an answer or in a stored intent. */
    abstract void printPath(Entry result, Routes routes, Terminal terminal);

    /** Returns a table with a row for each intent. */
    abstract Table overview(List<Entry> intents);

    /** Returns the verbs that only this kind of intent has. */
    List<CommandLine> questions() {
        return List.of();
    }

    /** Returns what to say of a path that is not proven optimal. */
    String unproven() {
        return "A cheaper path may exist: the algorithm weighs more than cost, or it limits its search.";
    }

    /** Returns all the verbs. The options of two of them depend on the service, which annotations cannot express. */
    public final CommandLine commandLine() {
        var command = new CommandLine(this);
        var spec = command.getCommandSpec();
        var annotated = List.copyOf(spec.subcommands().keySet());
        command.addSubcommand("compute",
            compute().with(new Options.Algorithm()).command(session, input -> call(service.computeRpc(), input)));
        command.addSubcommand("create", create().with(new Options.Algorithm()).with(new Options.Creation())
            .command(session, input -> call(service.createRpc(), input)));
        // The help lists the verbs in the order in which they were added.
        annotated.forEach(name -> spec.addSubcommand(name, spec.removeSubcommand(name)));
        questions().forEach(command::addSubcommand);
        return command;
    }

    @Command(description = "List the stored ones, with their state.",
        footer = "  wayline ${PARENT-COMMAND-NAME} list -n europe")
    public void list(@Mixin NetworkOption network) {
        var name = network.resolve(session);
        var intents = List.copyOf(withRequests(name, session.networks().state(name, "name", service.list())).values());
        session.print(Entry.empty().with(service.kind(), intents), terminal -> terminal.table(overview(intents)));
    }

    @Command(description = "Show one, with its path.", footer = "  wayline ${PARENT-COMMAND-NAME} show gold -n europe")
    public int show(@Parameters(paramLabel = "NAME", description = "Its name.") String name,
            @Mixin NetworkOption network) {
        var networkName = network.resolve(session);
        var state = session.networks().state(networkName, "name", "link", service.list());
        var intent = Lookup.in(withRequests(networkName, state), "name", name, service.noun());
        session.print(intent, terminal -> {
            terminal.table(overview(List.of(intent)));
            terminal.line("Since " + intent.text("since"));
            ConstraintOptions.describe(intent).ifPresent(words -> terminal.line("Constraints: " + words));
            intent.list("preferred").forEach(list -> terminal.line("Prefers " + Routes.segments(list)));
            intent.list("match").forEach(match -> terminal.line("Steers " + MatchOptions.describe(match)));
            if (hasPath(intent)) {
                terminal.line("");
                printResult(intent, new Routes(state), terminal);
            }
            if (intent.has("recent-move")) {
                var moves = new Table("MOVED", "WHY");
                intent.list("recent-move").forEach(move -> moves.row(move.text("time"), move.text("reason")));
                terminal.line("");
                terminal.table(moves);
            }
        });
        if (intent.is("state", "failed")) {
            return Exit.ERROR;
        }
        return intent.is("state", "no-path") ? Exit.NO_PATH : Exit.DONE;
    }

    @Command(description = "Delete one.", footer = "  wayline ${PARENT-COMMAND-NAME} delete gold -n europe")
    public void delete(@Parameters(paramLabel = "NAME", description = "Its name.") String name,
            @Mixin NetworkOption network) {
        session.restconf().rpc(service.deleteRpc(),
            Entry.empty().with("network", network.resolve(session)).with("name", name));
        session.print(Entry.empty().with("deleted", name),
            terminal -> terminal.line("Deleted " + service.noun() + " '" + name + "'."));
    }

    final Session session() {
        return session;
    }

    private int call(String rpc, Entry input) {
        var answer = session.restconf().rpc(rpc, input);
        boolean found = answer.is("outcome", "found");
        session.print(answer, terminal -> {
            if (!found) {
                terminal.line("No path: " + answer.text("reason"));
            }
            if (answer.has("state")) {
                terminal.line(service.noun() + " '" + input.text("name") + "' is stored, in state "
                    + answer.text("state") + ".");
            } else if (input.has("name")) {
                terminal.line("Nothing was stored. With --keep-trying it would wait for a path.");
            }
            if (hasPath(answer)) {
                printResult(answer, Routes.in(session, input.text("network")), terminal);
            }
        });
        return found ? Exit.DONE : Exit.NO_PATH;
    }

    private void printResult(Entry result, Routes routes, Terminal terminal) {
        printPath(result, routes, terminal);
        result.list("standby-path").forEach(path -> terminal.line("Standby: " + routes.inWords(service.kind(), path)
            + " (cost " + path.text("cost") + ", delay " + path.format("delay-us", Units::delay) + ")"));
        if (result.has("rerouted")) {
            terminal.line("To make room, these move: " + String.join(", ", result.texts("rerouted")));
        }
        if (result.has("preempted")) {
            terminal.line("Pre-empted, and given another path if there is one: "
                + String.join(", ", result.texts("preempted")));
        }
        if (result.is("proven-optimal", "false")) {
            terminal.line(unproven());
        }
    }

    /** Joins each intent's state with its request, which lies in the other datastore. */
    private Map<String, Entry> withRequests(String network, Entry state) {
        var requests = session.networks().config(network, "name", service.list()).index(service.list(), "name");
        var intents = state.index(service.list(), "name");
        intents.replaceAll((name, status) -> requests.getOrDefault(name, Entry.empty()).withAll(status));
        return intents;
    }

    private static boolean hasPath(Entry result) {
        return Stream.of("segment", "hop", "path", "stop").anyMatch(result::has);
    }
}
