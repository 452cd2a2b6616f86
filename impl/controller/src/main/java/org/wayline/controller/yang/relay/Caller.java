/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.relay;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import java.io.ByteArrayOutputStream;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import org.opendaylight.mdsal.dom.api.DOMRpcIdentifier;
import org.opendaylight.mdsal.dom.api.DOMRpcImplementation;
import org.opendaylight.mdsal.dom.api.DOMRpcImplementationNotAvailableException;
import org.opendaylight.mdsal.dom.api.DOMRpcResult;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.Relay;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.RelayInputBuilder;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Stands in for the RPCs on a member that is not the writer. */
final class Caller implements DOMRpcImplementation {
    private static final Logger LOG = LoggerFactory.getLogger(Caller.class);

    private final Relay writer;
    private final Executor threads;

    Caller(Relay writer, Executor threads) {
        this.writer = writer;
        this.threads = threads;
    }

    @Override
    public ListenableFuture<DOMRpcResult> invokeRpc(DOMRpcIdentifier rpc, ContainerNode input) {
        return Futures.submit(() -> call(Messages.encode(new Messages.Request(rpc.getType(), input))), threads);
    }

    private DOMRpcResult call(byte[] request) throws InterruptedException {
        var step = new RelayInputBuilder().setCall(UUID.randomUUID().toString())
            .setSize(Uint32.valueOf(request.length));
        var answer = new ByteArrayOutputStream();
        int offset = 0;
        try {
            while (true) {
                var part = Messages.part(request, offset);
                var reply = writer.invoke(step.setOffset(Uint32.valueOf(offset)).setPart(part).build()).get();
                if (!reply.isSuccessful()) {
                    return unanswered(reply.getErrors());
                }
                offset += part.length;
                answer.writeBytes(reply.getResult().requirePart());
                if (reply.getResult().requireLast()) {
                    return Messages.answer(answer.toByteArray());
                }
            }
        } catch (ExecutionException e) {
            return offset == 0 && e.getCause() instanceof DOMRpcImplementationNotAvailableException
                ? Messages.failure(ErrorTag.RESOURCE_DENIED, "the cluster has no writer just now; try again later")
                : unanswered(e);
        }
    }

    private static DOMRpcResult unanswered(Object cause) {
        LOG.debug("The writer did not answer: {}", cause);
        return Messages.failure(ErrorTag.OPERATION_FAILED,
            "the cluster's writer did not answer, and may or may not have carried out the request; repeat it");
    }
}
