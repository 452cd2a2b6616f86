/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.device;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Network;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.PathRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.PathPair;
import org.wayline.api.result.SrPath;

/**
 * Installs paths on devices. A driver is level-triggered: it is told what is wanted, and keeps the devices that way
 * through their restarts and its own. No method may wait for a device.
 */
public interface Driver {
    /** Is offered each network. Returns an installer if the network can have devices of this driver. */
    Optional<Installer> attach(String network, Reports reports);

    /** A driver's work on one network. Closing it leaves the devices as they are: traffic outlives the controller. */
    interface Installer extends Handle {
        /** Returns whether this driver is the one to install a deployment. */
        boolean carries(Network network, Deployment deployment);

        /**
         * Takes the network in force and the changes to what is wanted. The first call has all that is wanted; from
         * then on the driver removes whatever else of Wayline's it finds on the devices.
         *
         * @param network the network with the operator's overrides; it may have changed in measurements alone
         * @param wanted new and changed deployments, in the order in which to install them
         * @param withdrawn intents to remove; each is answered with {@link Reports#removed}
         */
        void update(Network network, List<Deployment> wanted, List<Withdrawal> withdrawn);

        /**
         * Returns why this driver's devices cannot steer packets through an instance, in words that follow its name.
         * It is empty if they can, or if the instance's node is not one of them. Report a change of the answer with
         * {@link Reports#carriesChanged}.
         */
        default Optional<String> outage(Network network, Instance instance) {
            return Optional.empty();
        }

        /** Takes the default tables of the service chains, when they change. An {@link #update} follows. */
        default void useDefaults(DefaultRoutes routes) {
        }

        /** Says that the network is deleted: remove all that was wanted. The installer is closed next. */
        void abandon();
    }

    /** Takes the devices' word. Any thread may call it, and it never waits. */
    interface Reports {
        /**
         * Tells how far a deployment is installed. A report on one that has since been replaced is ignored.
         *
         * @param deployment as it was given
         * @param state installing, up, degraded or failed
         * @param reason the same in words, with a next step if something is wrong
         */
        void status(Deployment deployment, IntentState state, String reason);

        /** Tells that nothing is left of a withdrawn intent. */
        void removed(IntentId id);

        /** Tells that {@link Installer#carries} or {@link Installer#outage} may now answer otherwise. */
        void carriesChanged();

        /** Tells how many SIDs a headend says it can push, or that it sets no limit. The least known limit holds. */
        void sidDepth(String node, OptionalInt depth);

        /** Tells of an LSP that a router owns, or of a change to it. It is known until it is reported gone. */
        void routerLsp(RouterLsp lsp);

        /** Tells that a router no longer has an LSP. */
        void routerLspGone(String name);

        /**
         * Computes a path that a router asks for. An explicit path comes as adjacency segments.
         *
         * @param name a router LSP. If it is known, its own bandwidth counts as free. If not, the path found is booked
         *     under this name at once, so that the next request cannot take the same bandwidth; report the name gone
         *     when the router reports the real LSP, or has had its time to.
         * @param request what the router wants
         * @return the answer; it fails with InvalidInputException if the request names an unknown node, and with
         *     RejectedExecutionException if too many are waiting
         */
        CompletableFuture<Outcome<SrPath>> request(String name, PathRequest request);

        /** Computes two disjoint paths that a router asks for together. Each name is treated as in {@link #request}. */
        CompletableFuture<Outcome<PathPair>> requestPair(String firstName, PathRequest first, String secondName,
            PathRequest second, Disjointness disjointness);
    }
}
