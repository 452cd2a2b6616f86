/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.bgp;

import static org.wayline.lab.bgp.Octets.number;
import static org.wayline.lab.bgp.Octets.sized;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Prefix;

/** A BGP speaker that says what it is told to, and nothing else: not even keepalives. */
public final class Speaker implements AutoCloseable {
    /** The autonomous system of the lab's speakers. */
    public static final int AS = 64_500;
    public static final String LINK_STATE = "010440040047";
    public static final String END_OF_RIB = update("900f" + sized(2, LsRoute.FAMILY));

    private static final int PATIENCE_MILLIS = 60_000;
    private static final int HEADER_BYTES = 19;

    private final ServerSocket server;
    private final List<String> sent = new ArrayList<>();
    private final List<String> received = new ArrayList<>();
    private Socket socket = new Socket();

    /** Listens on a free port of a loopback address. */
    public Speaker(String address) throws IOException {
        server = listen(address);
        server.setSoTimeout(PATIENCE_MILLIS);
    }

    /** Returns the body of an UPDATE that announces a route. */
    public static String announcement(LsRoute route) {
        return update(String.join("", route.pathAttributes()));
    }

    public static String withdrawal(LsRoute route) {
        return update("900f" + sized(2, LsRoute.FAMILY, route.nlri()));
    }

    static ServerSocket listen(String address) throws IOException {
        var local = Prefix.parseAddress(address);
        if (!local.isLoopbackAddress()) {
            throw new InvalidInputException("a lab's speaker listens on a loopback address, not on " + address);
        }
        return new ServerSocket(0, 1, local);
    }

    public int port() {
        return server.getLocalPort();
    }

    /** Takes the next connection, and opens a session for BGP-LS that needs no keepalives. */
    public void accept() throws IOException {
        accept(0, LINK_STATE);
    }

    /** Takes the next connection, and opens a session with these capabilities and that for 4-byte AS numbers. */
    public void accept(int holdSeconds, String capabilities) throws IOException {
        socket.close();
        socket = server.accept();
        socket.setSoTimeout(PATIENCE_MILLIS);
        receive();
        send(1, "04" + number(2, AS) + number(2, holdSeconds) + Octets.address("192.0.2.254")
            + sized(1, "02", sized(1, capabilities, "4104", number(4, AS))));
        receive();
        send(4, "");
    }

    public void announce(List<LsRoute> routes) throws IOException {
        for (var route : routes) {
            sendUpdate(announcement(route));
        }
    }

    public void sendUpdate(String body) throws IOException {
        send(2, body);
    }

    public void send(int type, String body) throws IOException {
        var message = "ff".repeat(16) + number(2, HEADER_BYTES + body.length() / 2) + number(1, type) + body;
        socket.getOutputStream().write(HexFormat.of().parseHex(message));
        sent.add(message);
    }

    /** Waits for a message, and returns its type and body. */
    public String receive() throws IOException {
        var header = new byte[HEADER_BYTES];
        var input = new DataInputStream(socket.getInputStream());
        input.readFully(header);
        var body = input.readNBytes(Short.toUnsignedInt(ByteBuffer.wrap(header).getShort(16)) - HEADER_BYTES);
        received.add(HexFormat.of().formatHex(header) + HexFormat.of().formatHex(body));
        return received.getLast().substring(2 * (HEADER_BYTES - 1));
    }

    /** Returns the whole messages that it has sent. */
    public List<String> sent() {
        return List.copyOf(sent);
    }

    /** Returns the whole messages that it has waited for. */
    public List<String> received() {
        return List.copyOf(received);
    }

    public void hangUp() throws IOException {
        socket.close();
    }

    @Override
    public void close() throws IOException {
        try (server) {
            hangUp();
        }
    }

    private static String update(String attributes) {
        return "0000" + sized(2, attributes);
    }
}
