/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.user;

import java.util.List;
import org.wayline.api.Names;
import org.wayline.cli.restconf.DataPath;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.Restconf;

/** The users of AAA's default domain. */
record Users(Restconf restconf) {
    static final String ADMIN = "admin";

    private static final String DOMAIN = "sdn";

    List<String> names() {
        return restconf.identity("GET", "users", Entry.empty()).list("users").stream()
            .filter(user -> user.is("domainid", DOMAIN)).map(user -> user.text("name")).sorted().toList();
    }

    void requireKnown(String name) {
        var names = names();
        if (!names.contains(name)) {
            throw Names.unknown("name", name, "user", names);
        }
    }

    boolean isAdmin(String name) {
        return roles(name).stream().anyMatch(role -> role.is("name", ADMIN));
    }

    void add(String name, String password, boolean admin) {
        restconf.identity("POST", "users",
            Entry.empty().with("name", name).with("domainid", DOMAIN).with("password", password));
        // AAA keeps the roles of a deleted user, for the next one of that name.
        revokeRoles(name);
        restconf.identity("POST", grants(name), Entry.empty().with("roleid", (admin ? ADMIN : "user") + "@" + DOMAIN));
    }

    void remove(String name) {
        revokeRoles(name);
        restconf.identity("DELETE", path(name), Entry.empty());
    }

    void setPassword(String name, String password) {
        restconf.identity("PUT", path(name), Entry.empty().with("password", password));
    }

    private void revokeRoles(String name) {
        for (var role : roles(name)) {
            restconf.identity("DELETE", grants(name) + "/" + DataPath.encode(role.text("roleid")), Entry.empty());
        }
    }

    private List<Entry> roles(String name) {
        return restconf.identity("GET", grants(name), Entry.empty()).list("roles");
    }

    private static String grants(String name) {
        return "domains/" + DOMAIN + "/" + path(name) + "/roles";
    }

    private static String path(String name) {
        return "users/" + DataPath.encode(name + "@" + DOMAIN);
    }
}
