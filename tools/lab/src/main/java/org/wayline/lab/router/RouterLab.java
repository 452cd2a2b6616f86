/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.router;

import com.google.gson.Gson;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wayline.api.InvalidInputException;
import org.wayline.lab.system.Site;

/** Running FRR routers. They outlive this program, unless the lab is closed. */
public final class RouterLab implements AutoCloseable {
    private static final String PLAN = "routers.json";

    private final Site site;
    private final List<Frr> routers;

    private RouterLab(Site site, List<RouterPlan> plans) {
        this.site = site;
        routers = IntStream.range(0, plans.size()).mapToObj(index -> new Frr(site, plans.get(index), index + 1))
            .toList();
    }

    /** Builds routers that connect to a PCE on a loopback port. If that fails, nothing is left of them. */
    public static RouterLab up(String name, int pcepPort, List<RouterPlan> plans) {
        var site = new Site(name);
        site.claim();
        boolean whole = false;
        try {
            var lab = build(site, pcepPort, plans);
            whole = true;
            return lab;
        } finally {
            if (!whole) {
                new RouterLab(site, plans).close();
            }
        }
    }

    /** Finds the lab of that name, if it is up and holds routers. */
    public static Optional<RouterLab> find(String name) {
        var site = new Site(name);
        return Optional.of(site.read(PLAN)).filter(json -> !json.isEmpty())
            .map(json -> new RouterLab(site, List.of(new Gson().fromJson(json, RouterPlan[].class))));
    }

    public String name() {
        return site.name();
    }

    public List<Frr> routers() {
        return List.copyOf(routers);
    }

    public Frr router(String node) {
        return routers.stream().filter(router -> router.plan().node().equals(node)).findFirst().orElseThrow(() ->
            new InvalidInputException("the lab '" + site.name() + "' has no router '" + node + "'"));
    }

    /** Ends the routers, and removes their files. */
    @Override
    public void close() {
        if (site.exists()) {
            end(site);
            site.release();
        }
    }

    static RouterLab build(Site site, int pcepPort, List<RouterPlan> plans) {
        var lab = new RouterLab(site, plans);
        site.addNamespaces(lab.routers.stream().map(Frr::namespace).toList());
        lab.routers.forEach(router -> router.build(pcepPort));
        site.write(PLAN, new Gson().toJson(plans));
        return lab;
    }

    static void end(Site site) {
        site.write(PLAN, "");
        site.clear();
    }
}
