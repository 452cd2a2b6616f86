/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.rpc;

import static java.util.Objects.requireNonNullElse;

import com.google.common.util.concurrent.ListenableFuture;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.DeleteNetwork;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.DeleteNetworkInput;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.DeleteNetworkOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.DeleteNetworkOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.ExportNetwork;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.ExportNetworkInput;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.ExportNetworkOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.ExportNetworkOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.FileFormat;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.ImportNetwork;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.ImportNetworkInput;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.ImportNetworkOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.ImportNetworkOutputBuilder;
import org.opendaylight.yangtools.binding.Rpc;
import org.opendaylight.yangtools.yang.common.RpcResult;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.api.InvalidInputException;
import org.wayline.controller.network.NetworkService;
import org.wayline.controller.yang.model.Values;
import org.wayline.formats.CsvLinks;
import org.wayline.formats.DelayUnit;
import org.wayline.formats.Format;
import org.wayline.formats.NetworkFiles;
import org.wayline.formats.WaylineJson;

/** Import, export and delete of networks. */
public final class NetworkRpcs {
    private final NetworkService networks;

    public NetworkRpcs(NetworkService networks) {
        this.networks = networks;
    }

    public List<Rpc<?, ?>> all() {
        return List.of((ImportNetwork) this::importNetwork, (ExportNetwork) this::export, (DeleteNetwork) this::delete);
    }

    private ListenableFuture<RpcResult<ImportNetworkOutput>> importNetwork(ImportNetworkInput input) {
        return Replies.reply(() -> networks.importNetwork(Values.name("name", input.getName()),
            () -> NetworkFiles.read(Values.required("content", input.getContent()),
                Optional.ofNullable(input.getDemands()), Values.optionalEnum(input.getFormat(), Format.class),
                Values.optionalEnum(input.getDelayUnit(), DelayUnit.class)), Values.isSet(input.getReplace())),
            topology -> new ImportNetworkOutputBuilder()
                .setNodeCount(Uint32.valueOf(topology.network().nodes().size()))
                .setLinkCount(Uint32.valueOf(topology.network().links().size()))
                .setDemandCount(Uint32.valueOf(topology.demandCount()))
                .setWarning(Values.leafList(topology.warnings())).build());
    }

    private ListenableFuture<RpcResult<ExportNetworkOutput>> export(ExportNetworkInput input) {
        var format = requireNonNullElse(input.getFormat(), FileFormat.Json);
        return Replies.reply(() -> networks.export(Values.name("name", input.getName()), format == FileFormat.Json,
            (network, demands) -> switch (format) {
                case Json -> WaylineJson.write(network, demands);
                case Csv -> CsvLinks.write(network);
                default -> throw new InvalidInputException(
                    "format: export writes json or csv, not '" + format.getName() + "'");
            }), content -> new ExportNetworkOutputBuilder().setContent(content).build());
    }

    private ListenableFuture<RpcResult<DeleteNetworkOutput>> delete(DeleteNetworkInput input) {
        return Replies.reply(() -> networks
            .deleteNetwork(Values.name("name", input.getName()), Values.isSet(input.getForce()))
            .thenApply(done -> new DeleteNetworkOutputBuilder()), DeleteNetworkOutputBuilder::build);
    }
}
