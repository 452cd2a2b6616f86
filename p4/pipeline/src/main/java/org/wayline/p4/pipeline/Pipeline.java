/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.wayline.api.InvalidInputException;

/** The compiled program, and the constants that it shares with its controllers. */
public final class Pipeline {
    public static final int CPU_PORT = 255;
    /** The most ports that one route spreads traffic over. */
    public static final int MAX_ECMP_PORTS = 16;
    /** The address under which every switch routes. */
    public static final long ROUTER_MAC = 0x02574c000001L;

    private Pipeline() {
    }

    /** Returns the P4Info, in protobuf's text format. */
    public static String p4Info() {
        return new String(resource("wayline.p4info.txtpb"), StandardCharsets.UTF_8);
    }

    /** Returns the program as BMv2 loads it. */
    public static byte[] deviceConfig() {
        return resource("wayline.json");
    }

    /** Returns a digest of the program and its P4Info, which tells whether a switch runs them. */
    public static long cookie() {
        return Bits.digest(p4Info().getBytes(StandardCharsets.UTF_8)) ^ Bits.digest(deviceConfig());
    }

    /** Returns the port if a cable can be plugged into it: 0 means none, and 255 is the controller. */
    public static int checkPort(int port) {
        return (int) InvalidInputException.checkRange("port", port, 1, CPU_PORT - 1);
    }

    private static byte[] resource(String name) {
        try (var in = Pipeline.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + name, e);
        }
    }
}
