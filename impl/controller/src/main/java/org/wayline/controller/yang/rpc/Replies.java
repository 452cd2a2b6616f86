/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.rpc;

import static java.util.Objects.requireNonNullElse;

import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.SettableFuture;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.ErrorType;
import org.opendaylight.yangtools.yang.common.RpcResult;
import org.opendaylight.yangtools.yang.common.RpcResultBuilder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.InvalidInputException;
import org.wayline.controller.network.ConflictException;

/** Turns the outcome of a task into the result of an RPC, with the error tag that gives the right HTTP status. */
final class Replies {
    private static final Logger LOG = LoggerFactory.getLogger(Replies.class);

    private Replies() {
    }

    static <T, O> ListenableFuture<RpcResult<O>> reply(Supplier<CompletableFuture<T>> task,
            Function<? super T, O> output) {
        var reply = SettableFuture.<RpcResult<O>>create();
        CompletableFuture.completedFuture(task).thenCompose(Supplier::get).thenApply(output)
            .handle((value, failure) -> failure == null ? RpcResultBuilder.<O>success(value).build()
                : Replies.<O>error(failure instanceof CompletionException ? failure.getCause() : failure))
            .thenAccept(reply::set);
        return reply;
    }

    private static <O> RpcResult<O> error(Throwable failure) {
        var tag = switch (failure) {
            case ConflictException conflict -> ErrorTag.DATA_EXISTS;
            case InvalidInputException invalid -> ErrorTag.INVALID_VALUE;
            case RejectedExecutionException overload -> ErrorTag.RESOURCE_DENIED;
            default -> {
                LOG.error("An RPC failed", failure);
                yield ErrorTag.OPERATION_FAILED;
            }
        };
        return RpcResultBuilder.<O>failed()
            .withError(ErrorType.APPLICATION, tag, requireNonNullElse(failure.getMessage(), failure.toString()))
            .build();
    }
}
