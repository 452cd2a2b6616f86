/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import java.util.List;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.restconf.DataPath;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.RestconfException;
import org.wayline.lab.system.LabException;
import org.wayline.lab.system.Site;

/** The capacity overrides that a lab keeps in its controller. */
final class Capacities {
    private static final DataPath PATH = Attachment.PATH;
    private static final String CONTROLLER = "controller";
    private static final String OVERRIDE = "link-override";

    private Capacities() {
    }

    /** Overrides the capacity of the shaped links, whose ports claim 10 Gbit/s. */
    static void set(Attachment controller, Site site, List<Link> links) {
        var port = Integer.toString(controller.restconfPort());
        Site.all().stream().filter(other -> other.notes(CONTROLLER).contains(port)).findAny().ifPresent(other -> {
            throw new InvalidInputException("the lab '" + other.name() + "' uses the controller on port " + port
                + ", and their switches would have the same ids; take it down, or use another controller");
        });
        var restconf = controller.restconf();
        var existing = restconf.config(PATH).orElseGet(Entry::empty).index(OVERRIDE, "id");
        site.note(CONTROLLER, port);
        for (var link : links) {
            var override = existing.getOrDefault(link.id(), Entry.empty().with("id", link.id()));
            // A capacity that the operator has set stays theirs.
            if (link.planned().rateKbps() > 0 && !override.has("capacity-kbps")) {
                site.note(OVERRIDE, link.id() + "=" + link.planned().rateKbps());
                restconf.put(PATH.entry(OVERRIDE, link.id()),
                    override.withUint64("capacity-kbps", link.planned().rateKbps()));
            }
        }
    }

    /** Removes the capacities that a lab has set, and leaves the overrides' other leaves. */
    static void remove(Site site) {
        var own = site.notes(OVERRIDE);
        if (own.isEmpty()) {
            return;
        }
        var restconf = new Attachment(Integer.parseInt(site.notes(CONTROLLER).getFirst())).restconf();
        try {
            var existing = restconf.config(PATH).orElseGet(Entry::empty).index(OVERRIDE, "id");
            for (var note : own) {
                var id = note.substring(0, note.indexOf('='));
                var override = existing.getOrDefault(id, Entry.empty());
                if (!override.is("capacity-kbps", note.substring(id.length() + 1))) {
                    // The operator has changed it since.
                    continue;
                }
                var rest = override.without("capacity-kbps");
                if (rest.members().size() > 1) {
                    restconf.put(PATH.entry(OVERRIDE, id), rest);
                } else {
                    restconf.delete(PATH.entry(OVERRIDE, id));
                }
            }
        } catch (RestconfException e) {
            throw new LabException("the lab is down, but its capacity overrides remain: " + e.getMessage()
                + ". Then take the lab down again", e);
        }
    }
}
