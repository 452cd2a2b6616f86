/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import com.google.gson.Gson;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.lab.system.Site;

/** The network functions of a lab, which come and go while it runs. */
public final class Appliances {
    private static final String FILE = "functions.json";
    private static final Pattern NAME = Pattern.compile("(?!h\\d+$|switches$)[A-Za-z0-9][A-Za-z0-9_-]{0,31}");
    private static final int MOST = 250;
    /** Above the ports of any plan. */
    private static final int PORT_BASE = 1000;

    private final Site site;

    Appliances(Site site) {
        this.site = site;
    }

    public List<Appliance> all() {
        var json = site.read(FILE);
        return json.isEmpty() ? List.of() : Stream.of(new Gson().fromJson(json, Appliance.Spec[].class))
            .map(spec -> new Appliance(site, spec)).toList();
    }

    public Optional<Appliance> find(String name) {
        return all().stream().filter(each -> each.name().equals(name)).findFirst();
    }

    public Appliance get(String name) {
        return find(name).orElseThrow(() ->
            new InvalidInputException("the lab '" + site.name() + "' has no function '" + name + "'"));
    }

    /** Starts a function on a new port of a switch. If that fails, nothing is left of it. */
    public Appliance add(String name, Switch node, boolean routed, List<String> blocked) {
        if (!NAME.matcher(name).matches()) {
            throw new InvalidInputException("'" + name + "' is no name for a function: use up to 32 letters, digits, "
                + "hyphens and underscores, and neither a host's name nor 'switches'");
        }
        if (find(name).isPresent()) {
            throw new InvalidInputException("the lab '" + site.name() + "' has a function '" + name + "' already");
        }
        var others = all();
        int number = IntStream.rangeClosed(1, MOST)
            .filter(free -> others.stream().noneMatch(other -> other.spec().number() == free)).findFirst()
            .orElseThrow(() -> new InvalidInputException("a lab holds at most " + MOST + " functions"));
        var added = new Appliance(site, new Appliance.Spec(name, number, node.port(PORT_BASE + number), routed));
        boolean whole = false;
        try {
            added.build();
            added.block(blocked);
            node.plug(added.port());
            save(Stream.concat(others.stream(), Stream.of(added)));
            whole = true;
            return added;
        } finally {
            if (!whole) {
                added.demolish();
            }
        }
    }

    /** Removes a function and its port. */
    public void remove(String name) {
        var gone = get(name);
        new OpenVswitch(site).vsctl("--if-exists", "del-port", gone.port().device());
        gone.demolish();
        save(all().stream().filter(each -> !each.name().equals(name)));
    }

    private void save(Stream<Appliance> appliances) {
        site.write(FILE, new Gson().toJson(appliances.map(Appliance::spec).toList()));
    }
}
