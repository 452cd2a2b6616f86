/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.status;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * One reading of an agent's status, over TCP. Each end proves the key over the other's fresh nonce, so nothing can be
 * replayed. The status is not encrypted.
 *
 * <pre>
 * agent:      nonce
 * controller: nonce, tag(query, both nonces)
 * agent:      length, JSON, tag(answer, both nonces, JSON)
 * </pre>
 */
public final class Exchange {
    private static final int NONCE_BYTES = 16;
    private static final int MAX_BYTES = 8 << 20;
    private static final int DEADLINE_MILLIS = 3000;
    private static final String QUERY = "wayline status query 1";
    private static final String ANSWER = "wayline status answer 1";
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Gson GSON = new Gson();

    private Exchange() {
    }

    /** Reads an agent's status, within three seconds. */
    public static Status fetch(InetSocketAddress agent, Secret secret) throws IOException {
        try (var socket = new Socket(Proxy.NO_PROXY)) {
            closeAtDeadline(socket);
            socket.connect(agent);
            try {
                return ask(socket, secret);
            } catch (SocketException e) {
                throw socket.isClosed() ? new IOException("it did not answer in time", e) : e;
            }
        } catch (EOFException e) {
            throw new IOException("it hung up; is the key that of its status-key-file?", e);
        }
    }

    /** Answers one controller, if that knows the key. */
    static void serve(Socket socket, Secret secret, Supplier<Status> status) throws IOException {
        closeAtDeadline(socket);
        var in = new DataInputStream(socket.getInputStream());
        var out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
        byte[] ours = nonce();
        out.write(ours);
        out.flush();
        byte[] theirs = take(in, NONCE_BYTES);
        if (secret.verifies(take(in, Secret.TAG_BYTES), QUERY, ours, theirs)) {
            byte[] json = GSON.toJson(status.get()).getBytes(StandardCharsets.UTF_8);
            out.writeInt(json.length);
            out.write(json);
            out.write(secret.sign(ANSWER, ours, theirs, json));
            out.flush();
        }
    }

    private static Status ask(Socket socket, Secret secret) throws IOException {
        var in = new DataInputStream(socket.getInputStream());
        byte[] theirs = take(in, NONCE_BYTES);
        byte[] ours = nonce();
        socket.getOutputStream().write(ByteBuffer.allocate(NONCE_BYTES + Secret.TAG_BYTES).put(ours)
            .put(secret.sign(QUERY, theirs, ours)).array());
        int length = in.readInt();
        if (length < 1 || length > MAX_BYTES) {
            throw new IOException("its answer is not an agent's, or is too long");
        }
        byte[] json = take(in, length);
        if (!secret.verifies(take(in, Secret.TAG_BYTES), ANSWER, theirs, ours, json)) {
            throw new IOException("its answer is not signed with the key");
        }
        try {
            return GSON.fromJson(new String(json, StandardCharsets.UTF_8), Status.class);
        } catch (JsonParseException e) {
            throw new IOException("its answer is malformed", e);
        }
    }

    /** A read timeout would not stop a peer that trickles, or one that never reads. */
    private static void closeAtDeadline(Socket socket) {
        CompletableFuture.delayedExecutor(DEADLINE_MILLIS, TimeUnit.MILLISECONDS, Runnable::run).execute(() -> {
            try {
                socket.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static byte[] take(DataInputStream in, int count) throws IOException {
        var bytes = new byte[count];
        in.readFully(bytes);
        return bytes;
    }

    private static byte[] nonce() {
        var bytes = new byte[NONCE_BYTES];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
