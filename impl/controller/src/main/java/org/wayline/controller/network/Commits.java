/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.time.InstantSource;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Optional;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.IntentState;
import org.wayline.controller.intent.Reconciler;
import org.wayline.controller.intent.StoredRoutes;

/** Carries out what a reconciler has changed: it is stored in one transaction, and only then installed and shown. */
final class Commits {
    private final Reconciler reconciler;
    private final Records records;
    private final Devices devices;
    private final Showcase showcase;
    private final InstantSource clock;

    Commits(Reconciler reconciler, Records records, Devices devices, Showcase showcase, InstantSource clock) {
        this.reconciler = reconciler;
        this.records = records;
        this.devices = devices;
        this.showcase = showcase;
        this.clock = clock;
    }

    /** Adds the changed records to an edit, and commits it. The given intents are looked at even if unchanged. */
    void commit(NetworkStore.Edit edit, Inputs inputs, Collection<IntentId> alsoTouched) {
        var touched = new LinkedHashSet<>(reconciler.drainTouched());
        touched.addAll(alsoTouched);
        var scene = reconciler.scene();
        var deployments = new LinkedHashMap<IntentId, Optional<Deployment>>();
        touched.forEach(id -> reconciler.get(id)
            .ifPresentOrElse(present -> deployments.put(id, present.deployment(id, scene)), () -> devices.retire(id)));
        devices.assign(scene.network(), deployments);
        for (var id : touched) {
            // Routers report their own LSPs again after a restart.
            if (id.kind() != IntentKind.ROUTER_LSP) {
                records.keepIntent(edit, id, reconciler.get(id).flatMap(StoredRoutes::of), devices.pendingRemoval(id));
            }
        }
        records.keepReported(edit, inputs.topology());
        edit.commit();
        devices.flush(scene);
        showcase.show(inputs.view(scene), touched, this::describe);
    }

    /** Returns the state in which an intent was last shown. */
    Optional<IntentState> state(IntentId id) {
        return showcase.intent(id).map(IntentView::state);
    }

    /** Takes the network off its devices, and out of sight. */
    void withdraw() {
        devices.abandon();
        devices.close();
        showcase.withdraw();
    }

    private Optional<IntentView> describe(IntentId id) {
        var now = clock.instant();
        var shown = showcase.intent(id);
        return reconciler.get(id)
            .map(tracked -> IntentView.of(tracked, Status.of(tracked, devices.status(id)), shown, now))
            .or(() -> devices.pendingRemoval(id).map(removal -> IntentView.deleting(shown, now)));
    }
}
