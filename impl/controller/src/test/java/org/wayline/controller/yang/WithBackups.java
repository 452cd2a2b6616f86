/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Futures;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.wayline.backup.rev261224.Backup;
import org.opendaylight.yang.gen.v1.urn.wayline.backup.rev261224.BackupInputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.backup.rev261224.Restore;
import org.opendaylight.yang.gen.v1.urn.wayline.backup.rev261224.RestoreInputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.Rpc;
import org.opendaylight.yangtools.yang.common.RpcError;
import org.wayline.api.intent.IntentId;
import org.wayline.controller.intent.Rehearsal;
import org.wayline.controller.yang.backup.Images;
import org.wayline.controller.yang.model.NetworkModel;
import org.wayline.controller.yang.rpc.BackupRpcs;

/** Calls the RPCs {@code backup} and {@code restore}. */
abstract class WithBackups extends OnDatastores {
    String backup() {
        return backup(null);
    }

    String backup(String network) {
        var result = Futures.getUnchecked(((Backup) rpcs().getFirst())
            .invoke(new BackupInputBuilder().setNetwork(network == null ? null : new EntryName(network)).build()));
        assertThat(result.getErrors()).isEmpty();
        return result.getResult().getContent();
    }

    /** Returns the error's message, or nothing if the backup was restored. */
    String restore(String content, boolean replace) {
        return restore(new RestoreInputBuilder().setContent(content).setReplace(replace));
    }

    String restore(RestoreInputBuilder input) {
        return Futures.getUnchecked(((Restore) rpcs().getLast()).invoke(input.build())).getErrors().stream()
            .map(RpcError::getMessage).collect(Collectors.joining());
    }

    Rehearsal books(String network) {
        return networks.survey(network).join().books();
    }

    /** Returns each intent with its routes and seniority. */
    Map<IntentId, List<?>> intents(String network) {
        var books = books(network);
        return books.ids().stream().collect(Collectors.toMap(id -> id, id -> books.get(id)
            .<List<?>>map(held -> List.of(held.intent(), held.routes(), held.seniority())).orElseThrow()));
    }

    /** Returns what operators are shown as reserved, for each link that has any. */
    Map<String, Long> reservedKbps(String network) {
        return shown(NetworkModel.path(network)).orElseThrow().nonnullLink().values().stream()
            .filter(link -> link.getReservedKbps() != null && link.getReservedKbps().getValue().longValue() > 0)
            .collect(Collectors.toMap(link -> link.getId(), link -> link.getReservedKbps().getValue().longValue()));
    }

    private List<Rpc<?, ?>> rpcs() {
        return new BackupRpcs(networks, new Images(transactions, tools)).all();
    }
}
