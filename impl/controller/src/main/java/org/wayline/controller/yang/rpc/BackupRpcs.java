/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.rpc;

import com.google.common.util.concurrent.ListenableFuture;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.yang.gen.v1.urn.wayline.backup.rev261224.Backup;
import org.opendaylight.yang.gen.v1.urn.wayline.backup.rev261224.BackupInput;
import org.opendaylight.yang.gen.v1.urn.wayline.backup.rev261224.BackupOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.backup.rev261224.BackupOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.backup.rev261224.Restore;
import org.opendaylight.yang.gen.v1.urn.wayline.backup.rev261224.RestoreInput;
import org.opendaylight.yang.gen.v1.urn.wayline.backup.rev261224.RestoreOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.backup.rev261224.RestoreOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.backup.rev261224.saved.networks.SavedNetwork;
import org.opendaylight.yang.gen.v1.urn.wayline.backup.rev261224.saved.networks.SavedNetworkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.Rpc;
import org.opendaylight.yangtools.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.RpcResult;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.api.Names;
import org.wayline.api.intent.IntentId;
import org.wayline.controller.network.NetworkService;
import org.wayline.controller.network.Restoration;
import org.wayline.controller.yang.backup.Envelope;
import org.wayline.controller.yang.backup.Image;
import org.wayline.controller.yang.backup.Images;
import org.wayline.controller.yang.model.Values;

/** Backup and restore. Files are written and checked beside the writers. */
public final class BackupRpcs {
    private final NetworkService networks;
    private final Images images;

    public BackupRpcs(NetworkService networks, Images images) {
        this.networks = networks;
        this.images = images;
    }

    public List<Rpc<?, ?>> all() {
        return List.of((Backup) this::backup, (Restore) this::restore);
    }

    private ListenableFuture<RpcResult<BackupOutput>> backup(BackupInput input) {
        var only = Optional.ofNullable(input.getNetwork()).map(EntryName::getValue);
        return Replies.reply(() -> CompletableFuture
            .supplyAsync(() -> networks.backups().take(only, images::read), networks.computing())
            .thenCompose(taking -> taking).thenApplyAsync(this::write, networks.computing()),
            BackupOutputBuilder::build);
    }

    private BackupOutputBuilder write(List<Image> taken) {
        return new BackupOutputBuilder().setContent(Envelope.seal(images.toJson(taken), Instant.now()))
            .setSavedNetwork(taken.stream().map(image -> summary(image.name(), images.intents(image)))
                .collect(BindingMap.toMap()));
    }

    private ListenableFuture<RpcResult<RestoreOutput>> restore(RestoreInput input) {
        return Replies.reply(() -> CompletableFuture.supplyAsync(() -> chosen(input), networks.computing())
            .thenCompose(chosen -> networks.backups().restore(chosen, Values.isSet(input.getReplace()))
                .thenApply(done -> chosen)),
            restored -> new RestoreOutputBuilder().setSavedNetwork(restored.stream()
                .map(saved -> summary(saved.name(), saved.intents())).collect(BindingMap.toMap())).build());
    }

    private List<Restoration> chosen(RestoreInput input) {
        var all = images.check(Envelope.open(Values.required("content", input.getContent())));
        if (input.getNetwork() == null) {
            return all;
        }
        var name = input.getNetwork().getValue();
        return List.of(all.stream().filter(saved -> saved.name().equals(name)).findAny().orElseThrow(
            () -> Names.unknown("network", name, "saved network", all.stream().map(Restoration::name).toList())));
    }

    private static SavedNetwork summary(String name, Set<IntentId> intents) {
        return new SavedNetworkBuilder().setName(new EntryName(name)).setIntentCount(Uint32.valueOf(intents.size()))
            .build();
    }
}
