/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.simulator;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.net.ConnectException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.wayline.api.network.Prefix;
import org.wayline.p4.runtime.Target;
import org.wayline.p4.runtime.Tls;

/** The contract, against real BMv2 with no interfaces. */
@Tag("p4")
class Bmv2IT extends SwitchContract {
    private static final String PROGRAM = "simple_switch_grpc";
    private static final String LOOPBACK = "127.0.0.1";

    private Process process;

    @BeforeEach
    void needsBmv2() {
        assumeTrue(Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, PROGRAM))), PROGRAM + " is not on the PATH");
    }

    @Override
    Target start(Optional<Tls> tls) throws Exception {
        stop();
        Target target;
        try (var free = new ServerSocket(0, 1, Prefix.parseAddress(LOOPBACK))) {
            target = new Target(LOOPBACK, free.getLocalPort(), 1, Optional.empty());
        }
        var command = new ArrayList<>(List.of(PROGRAM, "--no-p4", "--device-id", "1", "--", "--cpu-port", "255",
            "--grpc-server-addr", target.address()));
        tls.ifPresent(files -> command.addAll(List.of("--grpc-server-ssl", "--grpc-server-with-client-auth",
            "--grpc-server-cacert", files.authority().toString(), "--grpc-server-key",
            files.key().orElseThrow().toString(), "--grpc-server-cert", files.certificate().orElseThrow().toString())));
        process = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
        await().atMost(PATIENCE).ignoreException(ConnectException.class)
            .untilAsserted(() -> new Socket(LOOPBACK, target.port()).close());
        return target;
    }

    @Override
    @AfterEach
    void stop() throws InterruptedException {
        if (process != null) {
            process.destroyForcibly().waitFor();
        }
    }
}
