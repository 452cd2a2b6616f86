/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.user;

import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayline user}. */
@Command(name = "user", description = "Add, list and remove logins, and change their passwords.",
    footer = "  wayline user password admin")
public final class UserCommands {
    private static final String NAME = "The user's name.";
    private static final String SOURCE = "The password is asked for, piped in, or in WAYLINE_NEW_PASSWORD.";

    private final Session session;

    public UserCommands(Session session) {
        this.session = session;
    }

    @Command(description = {"Add a user, who can read and compute.", SOURCE}, footer = "  wayline user add ana --admin")
    void add(@Parameters(paramLabel = "NAME", description = NAME) String name,
            @Option(names = "--admin", description = "Let the user change everything, too.") boolean admin) {
        if (!name.matches("[A-Za-z0-9][\\w.-]{0,63}")) {
            throw new InvalidInputException("name: '" + name + "' is not 1 to 64 of A-Z, a-z, 0-9, '.', '_' and '-'");
        }
        if (users().names().contains(name)) {
            throw new InvalidInputException("there is a user '" + name + "' already");
        }
        users().add(name, NewPassword.read(session), admin);
        var added = describe(name, admin);
        session.print(added, terminal -> terminal.line("Added " + name + " (" + added.text("role") + ")."));
    }

    @Command(description = "List the users and their roles.", footer = "  wayline user list")
    void list() {
        var entries = users().names().stream().map(name -> describe(name, users().isAdmin(name))).toList();
        var table = new Table("USER", "ROLE");
        entries.forEach(user -> table.row(user.text("name"), user.text("role")));
        session.print(Entry.empty().with("user", entries), terminal -> terminal.table(table));
    }

    @Command(description = "Remove a user other than yourself.", footer = "  wayline user remove ana")
    void remove(@Parameters(paramLabel = "NAME", description = NAME) String name) {
        users().requireKnown(name);
        if (name.equals(session.variable("WAYLINE_USER").orElse(Users.ADMIN).replaceFirst("@.*", ""))) {
            throw new InvalidInputException("'" + name + "' is your own login; another admin can remove it");
        }
        users().remove(name);
        session.print(Entry.empty().with("removed", name), terminal -> terminal.line("Removed " + name + "."));
    }

    @Command(description = {"Change a user's password.", SOURCE}, footer = "  wayline user password admin")
    void password(@Parameters(paramLabel = "NAME", description = NAME) String name) {
        users().requireKnown(name);
        users().setPassword(name, NewPassword.read(session));
        session.print(Entry.empty().with("changed", name),
            terminal -> terminal.line("Changed the password of " + name + ". Clients take it from WAYLINE_PASSWORD."));
    }

    private Users users() {
        return new Users(session.restconf());
    }

    private static Entry describe(String name, boolean admin) {
        return Entry.empty().with("name", name).with("role", admin ? Users.ADMIN : "read-only");
    }
}
