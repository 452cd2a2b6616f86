/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockingDetails;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.controller.intent.LspIntent;
import org.wayline.controller.network.NetworkStore;
import org.wayline.controller.yang.datastore.ConfigStore;
import org.wayline.formats.ImportedNetwork;

/** What a change passes on to the store, the drivers and the operational datastore. */
class EffortTest extends OnDatastores {
    private final List<NetworkStore.Edit> edits = new CopyOnWriteArrayList<>();
    private final Set<IntentId> installed = ConcurrentHashMap.newKeySet();
    private final Set<IntentId> published = ConcurrentHashMap.newKeySet();

    @Test
    void aFailedLinkPassesOnOnlyTheLspsThatItMoves() {
        stop();
        observeTheWriter();
        open();
        var links = new ArrayList<>(TWO_LINKS.links());
        links.add(Link.builder("back", "b", "a").capacityKbps(100).build());
        networks.importNetwork("net",
            () -> new ImportedNetwork(new Network(TWO_LINKS.nodes(), links), List.of(), List.of()), false).join();
        networks.create("net", ONE, lsp(1), PLAIN).join();
        networks.create("net", new IntentId(IntentKind.LSP, "bystander"), new LspIntent(
            new LspRequest("b", "a", 1, Objective.IGP, OptionalLong.empty()), Optional.empty(), false,
            Optional.empty()), PLAIN).join();
        edits.clear();
        installed.clear();
        published.clear();

        override("near");
        await().until(this::hops, List.of("far")::equals);

        assertThat(edits.stream().flatMap(edit -> mockingDetails(edit).getInvocations().stream())
            .filter(call -> call.getArguments().length > 0).map(call -> call.<Object>getArgument(0)))
            .containsExactly(ONE);
        assertThat(installed).containsExactly(ONE);
        assertThat(published).containsExactly(ONE);
    }

    private void observeTheWriter() {
        var real = new ConfigStore(transactions);
        doAnswer(call -> {
            var edit = mock(NetworkStore.Edit.class, delegatesTo(real.edit("net")));
            edits.add(edit);
            return edit;
        }).when(store).edit(eq("net"));
        doAnswer(call -> {
            published.addAll(call.<Map<IntentId, ?>>getArgument(3).keySet());
            return call.callRealMethod();
        }).when(publisher).publish(any(), any(), any(), any());
        var installer = mock(Driver.Installer.class);
        when(installer.carries(any(), any())).thenReturn(true);
        doAnswer(call -> installed.addAll(call.<List<Deployment>>getArgument(1).stream().map(Deployment::id).toList()))
            .when(installer).update(any(), any(), any());
        drivers.add((network, reports) -> Optional.of(installer));
    }
}
