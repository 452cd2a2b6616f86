/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;

import com.google.common.util.concurrent.Futures;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.dom.api.DOMRpcIdentifier;
import org.opendaylight.mdsal.dom.api.DOMRpcImplementationNotAvailableException;
import org.opendaylight.mdsal.dom.api.DOMRpcResult;
import org.opendaylight.mdsal.dom.api.DOMRpcService;
import org.opendaylight.mdsal.dom.spi.DefaultDOMRpcResult;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.Relay;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.common.RpcError;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

class RelayTest {
    private static final QName RPC = QName.create("urn:wayline:network", "import-network");
    private static final ContainerNode INPUT = text("Zürich,Wien\n".repeat(100_000));

    private final DOMRpcService rpcs = mock(DOMRpcService.class);
    private final Callee writer = new Callee(rpcs, Runnable::run);

    @Test
    void aLargeRequestAndItsAnswerTravelInSmallParts() {
        var output = text("answer".repeat(200_000));
        answer(new DefaultDOMRpcResult(output));
        assertThat(call(RPC, step -> {
            assertThat(step.getPart()).hasSizeLessThan(300_000);
            var reply = writer.invoke(step);
            assertThat(Futures.getUnchecked(reply).getResult().getPart()).hasSizeLessThan(300_000);
            return reply;
        }).value()).isEqualTo(output);
    }

    @Test
    void anErrorKeepsItsTagAndText() {
        answer(Messages.failure(ErrorTag.DATA_EXISTS, "name: 'Zürich' exists"));
        var result = call(RPC, writer);
        assertThat(result.value()).isNull();
        assertThat(result.errors()).extracting(RpcError::getTag, RpcError::getMessage)
            .containsExactly(tuple(ErrorTag.DATA_EXISTS, "name: 'Zürich' exists"));
    }

    @Test
    void aWriterThatChangesHalfwayCarriesNothingOut() {
        assertThat(call(RPC, step -> new Callee(rpcs, Runnable::run).invoke(step)).errors().iterator().next()
            .getMessage()).contains("did not answer");
        verifyNoInteractions(rpcs);
    }

    @Test
    void withoutAWriterTheCallerIsToldToWait() {
        assertThat(call(RPC, step -> Futures.immediateFailedFuture(new DOMRpcImplementationNotAvailableException("no")))
            .errors()).extracting(RpcError::getTag).containsExactly(ErrorTag.RESOURCE_DENIED);
    }

    @Test
    void theRpcsOfOtherModulesAreRefused() {
        assertThat(call(QName.create("urn:other", "reboot"), writer).errors()).extracting(RpcError::getTag)
            .containsExactly(ErrorTag.INVALID_VALUE);
        verifyNoInteractions(rpcs);
    }

    private void answer(DOMRpcResult result) {
        doReturn(Futures.immediateFuture(result)).when(rpcs).invokeRpc(RPC, INPUT);
    }

    private static DOMRpcResult call(QName rpc, Relay relay) {
        return Futures.getUnchecked(new Caller(relay, Runnable::run).invokeRpc(DOMRpcIdentifier.create(rpc), INPUT));
    }

    private static ContainerNode text(String content) {
        return ImmutableNodes.newContainerBuilder().withNodeIdentifier(new NodeIdentifier(RPC))
            .withChild(ImmutableNodes.leafNode(QName.create(RPC, "content"), content)).build();
    }
}
