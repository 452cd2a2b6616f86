/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.relay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import org.opendaylight.mdsal.dom.api.DOMRpcResult;
import org.opendaylight.mdsal.dom.spi.DefaultDOMRpcResult;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.ErrorType;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.common.RpcError;
import org.opendaylight.yangtools.yang.common.RpcResultBuilder;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.codec.binfmt.NormalizedNodeDataInput;
import org.opendaylight.yangtools.yang.data.codec.binfmt.NormalizedNodeDataOutput;
import org.opendaylight.yangtools.yang.data.codec.binfmt.NormalizedNodeStreamVersion;

/** Requests and answers as bytes, in the datastore's own binary format. */
final class Messages {
    /** Well within one message of the cluster. */
    private static final int PART_BYTES = 256 * 1024;

    record Request(QName rpc, ContainerNode input) {
    }

    private interface Content {
        void writeTo(NormalizedNodeDataOutput out) throws IOException;
    }

    private Messages() {
    }

    /** Tells whether an RPC is one that the writer serves to clients. */
    static boolean isRelayed(QName rpc) {
        var namespace = rpc.getNamespace().toString();
        return namespace.startsWith("urn:wayline:") && !"urn:wayline:cluster".equals(namespace);
    }

    static byte[] part(byte[] message, int offset) {
        return Arrays.copyOfRange(message, offset, Math.min(message.length, offset + PART_BYTES));
    }

    static DOMRpcResult failure(ErrorTag tag, String message) {
        return new DefaultDOMRpcResult(RpcResultBuilder.newError(ErrorType.APPLICATION, tag, message));
    }

    static byte[] encode(Request request) {
        return bytes(out -> {
            out.writeQName(request.rpc());
            out.writeOptionalNormalizedNode(request.input());
        });
    }

    static byte[] encode(DOMRpcResult answer) {
        return bytes(out -> {
            out.writeInt(answer.errors().size());
            for (var error : answer.errors()) {
                out.writeUTF(error.getErrorType().name());
                out.writeUTF(error.getTag().elementBody());
                // It may quote more of the input than writeUTF takes.
                var message = requireNonNullElse(error.getMessage(), "").getBytes(UTF_8);
                out.writeInt(message.length);
                out.write(message);
            }
            out.writeOptionalNormalizedNode(answer.value());
        });
    }

    static Request request(byte[] bytes) {
        try {
            var in = open(bytes);
            return new Request(in.readQName(), container(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static DOMRpcResult answer(byte[] bytes) {
        try {
            var in = open(bytes);
            var errors = new ArrayList<RpcError>();
            for (int left = in.readInt(); left > 0; left--) {
                var type = ErrorType.valueOf(in.readUTF());
                var tag = new ErrorTag(in.readUTF());
                var message = new byte[in.readInt()];
                in.readFully(message);
                errors.add(RpcResultBuilder.newError(type, tag, new String(message, UTF_8)));
            }
            return new DefaultDOMRpcResult(container(in), errors);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ContainerNode container(NormalizedNodeDataInput in) throws IOException {
        return in.readOptionalNormalizedNode().map(ContainerNode.class::cast).orElse(null);
    }

    private static NormalizedNodeDataInput open(byte[] bytes) throws IOException {
        return NormalizedNodeDataInput.newDataInput(new DataInputStream(new ByteArrayInputStream(bytes)));
    }

    private static byte[] bytes(Content content) {
        var bytes = new ByteArrayOutputStream();
        try (var out = NormalizedNodeStreamVersion.current().newDataOutput(new DataOutputStream(bytes))) {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
