/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.relay;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.opendaylight.mdsal.dom.api.DOMRpcService;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.Relay;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.RelayInput;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.RelayOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.RelayOutputBuilder;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.ErrorType;
import org.opendaylight.yangtools.yang.common.RpcResult;
import org.opendaylight.yangtools.yang.common.RpcResultBuilder;

/** Takes the other members' calls on the writer. */
final class Callee implements Relay {
    /** A step ends well before OpenDaylight would give up on it. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final Duration ABANDONED = Duration.ofMinutes(1);

    private final Cache<String, Call> calls = CacheBuilder.newBuilder().expireAfterAccess(ABANDONED).build();
    private final DOMRpcService rpcs;
    private final Executor threads;

    Callee(DOMRpcService rpcs, Executor threads) {
        this.rpcs = rpcs;
        this.threads = threads;
    }

    @Override
    public ListenableFuture<RpcResult<RelayOutput>> invoke(RelayInput step) {
        return Futures.submit(() -> take(step), threads);
    }

    private RpcResult<RelayOutput> take(RelayInput step) throws ExecutionException, InterruptedException {
        var call = step.getOffset().longValue() == 0 ? calls.get(step.getCall(), Call::new)
            : calls.getIfPresent(step.getCall());
        if (call == null) {
            return RpcResultBuilder.<RelayOutput>failed().withError(ErrorType.APPLICATION, ErrorTag.INVALID_VALUE,
                "call: '" + step.getCall() + "' did not begin on this member").build();
        }
        var output = call.advance(step);
        if (output.requireLast()) {
            calls.invalidate(step.getCall());
        }
        return RpcResultBuilder.success(output).build();
    }

    /** Its steps come one at a time. */
    private final class Call {
        private final ByteArrayOutputStream request = new ByteArrayOutputStream();
        private Future<byte[]> answer;
        private int sent;

        RelayOutput advance(RelayInput step) throws InterruptedException {
            request.writeBytes(step.getPart());
            var nothingYet = new RelayOutputBuilder().setPart(new byte[0]).setLast(false).build();
            if (request.size() < step.getSize().longValue()) {
                return nothingYet;
            }
            if (answer == null) {
                answer = Futures.submit(this::carryOut, threads);
            }
            try {
                return nextPart(answer.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS));
            } catch (TimeoutException e) {
                return nothingYet;
            } catch (ExecutionException e) {
                return nextPart(Messages.encode(Messages.failure(ErrorTag.OPERATION_FAILED, e.getMessage())));
            }
        }

        private RelayOutput nextPart(byte[] whole) {
            var part = Messages.part(whole, sent);
            sent += part.length;
            return new RelayOutputBuilder().setPart(part).setLast(sent == whole.length).build();
        }

        private byte[] carryOut() throws ExecutionException, InterruptedException {
            var asked = Messages.request(request.toByteArray());
            return Messages.encode(Messages.isRelayed(asked.rpc()) ? rpcs.invokeRpc(asked.rpc(), asked.input()).get()
                : Messages.failure(ErrorTag.INVALID_VALUE, asked.rpc() + " is not an RPC of Wayline"));
        }
    }
}
