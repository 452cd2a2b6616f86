/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.status;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The agent's end of the {@link Exchange}. It serves a few controllers at a time. */
public final class StatusServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StatusServer.class);
    private static final int WORKERS = 4;

    private final ServerSocket listener;

    public StatusServer(InetSocketAddress address, Secret secret, Supplier<Status> status) throws IOException {
        listener = new ServerSocket(address.getPort(), 0, address.getAddress());
        for (int i = 0; i < WORKERS; i++) {
            Thread.ofPlatform().daemon().name("status").start(() -> serve(secret, status));
        }
    }

    public int port() {
        return listener.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void serve(Secret secret, Supplier<Status> status) {
        while (!listener.isClosed()) {
            try (var socket = listener.accept()) {
                Exchange.serve(socket, secret, status);
            } catch (IOException e) {
                LOG.debug("A reading of the status broke off", e);
            }
        }
    }
}
