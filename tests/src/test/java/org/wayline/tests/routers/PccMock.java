/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.wayline.lab.system.Job;
import org.wayline.lab.system.Programs;
import org.wayline.tests.Controller;

/**
 * OpenDaylight's pcc-mock: RSVP-TE routers in one JVM, on consecutive loopback addresses. Each begins with delegated
 * LSPs of its own, without bandwidth, whose route is the one hop {@link #ENDPOINT}.
 */
final class PccMock implements AutoCloseable {
    /** A name in its reports. No packet goes there. */
    static final String ENDPOINT = "1.1.1.1";

    private static final Path JAR = Controller.CHECKOUT.resolve("tests/target/peers/pcc-mock.jar");

    private final Job job;
    private final Thread onExit;

    /** Starts routers that connect from the peer's address on, and try again each second. */
    PccMock(Controller controller, Peer first, Object... options) {
        assertThat(JAR).as("the jar that the build fetches").exists();
        job = new Job(new ProcessBuilder(Programs.words(Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx256m", "-jar", JAR, "--log-level", "ERROR",
            "--local-address", first.address(), "--remote-address", "127.0.0.1:" + controller.port(Peer.PORT),
            "--reconnect", 1, List.of(options))));
        onExit = new Thread(job::close);
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(onExit);
        job.close();
    }
}
