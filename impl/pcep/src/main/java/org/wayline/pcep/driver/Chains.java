/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.ChainWay;
import org.wayline.api.device.Deployment;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.result.Segment;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Setup;

/** Service chains as SR policies. */
final class Chains {
    private static final String NO_LABEL = "has no service-label; a node segment would pass it by";

    private Chains() {
    }

    /** Returns why routers cannot steer packets through an instance, if its node is one. */
    static Optional<String> outage(Network network, Instance instance) {
        return network.node(instance.node()).map(Node::router)
            .filter(router -> router.routerId().isPresent() || router.routerIdV6().isPresent()
                || router.sidIndex().isPresent())
            .filter(router -> instance.access().label().isEmpty()).map(router -> NO_LABEL);
    }

    static boolean isBlocked(Deployment deployment) {
        return deployment.chain().filter(ChainWay::isBlocked).isPresent();
    }

    /** Returns the labels of each stage, then its instance's. The instance's node reads the label that follows. */
    static List<Hop> labels(Seat seat, ChainWay chain) {
        if (chain.isBlocked()) {
            throw new InvalidInputException("it has no path");
        }
        var hops = new ArrayList<Hop>();
        var at = seat.node();
        for (var stage : chain.forward()) {
            if (!stage.segments().isEmpty()) {
                hops.addAll(Eros.encode(seat.atlas(), Setup.SR, at, stage.segments(), false));
            }
            if (stage.instance().isPresent()) {
                var instance = stage.instance().orElseThrow();
                hops.add(new Hop.Label(instance.access().label().orElseThrow(
                    () -> new InvalidInputException("instance '" + instance.id() + "' " + NO_LABEL))));
                at = instance.node();
            }
        }
        seat.checkDepth(hops, seat.atlas().node(seat.node()).maxSids().orElse(Integer.MAX_VALUE));
        return hops;
    }

    /** Returns the segments of a chain by their positions among its labels. */
    static Map<Integer, Segment> segments(ChainWay chain) {
        var segments = new HashMap<Integer, Segment>();
        int position = 0;
        for (var stage : chain.forward()) {
            for (var segment : stage.segments()) {
                segments.put(position++, segment);
            }
            position++;
        }
        return segments;
    }

    /** Says what becomes of the traffic of a chain that cannot be installed. */
    static String fate(Seat seat, Job job) {
        // A route that is all node and adjacency labels passes no function.
        return job.latest().filter(report -> Eros.trace(seat.atlas(), Setup.SR, seat.node(), report.route()).isEmpty())
            .map(report -> "a router cannot be told to drop, and removing the policy would send the traffic round the "
                + "functions, so the installed policy is left in place: " + Verdict.of(seat, report).reason())
            .orElse("a router cannot be told to drop, and " + seat + " has no policy through the functions, so its "
                + "traffic is not steered and passes them by");
    }
}
