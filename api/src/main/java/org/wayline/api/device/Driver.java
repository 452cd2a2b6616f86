/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.device;

import java.util.List;
import java.util.Optional;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Network;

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
    }
}
