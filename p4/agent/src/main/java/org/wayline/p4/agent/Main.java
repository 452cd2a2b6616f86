/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent;

import java.io.IOException;
import java.net.DatagramSocket;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.InvalidInputException;
import org.wayline.p4.agent.config.Config;
import org.wayline.p4.agent.config.ConfigFile;
import org.wayline.p4.status.Addresses;
import org.wayline.p4.status.StatusServer;

/** Runs an agent in the foreground, until a signal ends it. The switch keeps its entries then. */
@SuppressWarnings("checkstyle:RegexpSinglelineJava")
public final class Main {
    private static final Logger LOG = LoggerFactory.getLogger(Main.class);

    private Main() {
    }

    public static void main(String[] args) throws InterruptedException {
        boolean checking = args.length == 2 && args[1].equals("--check");
        if (args.length != 1 && !checking) {
            System.err.println("Usage: wayline agent CONFIG [--check]");
            System.exit(2);
        }
        // An agent that has lost a thread would go on answering probes, and attract traffic with a stale table.
        Thread.setDefaultUncaughtExceptionHandler(Main::crash);
        try {
            Config config = ConfigFile.read(Path.of(args[0]));
            if (checking) {
                System.out.println(args[0] + " is valid.");
            } else {
                run(config);
            }
        } catch (InvalidInputException e) {
            System.err.println("error: " + e.getMessage());
            System.exit(1);
        }
    }

    private static void crash(Thread thread, Throwable cause) {
        LOG.error("The agent stops, for a fault in its thread {}", thread.getName(), cause);
        System.exit(1);
    }

    private static void run(Config config) throws InterruptedException {
        try (var socket = new DatagramSocket(config.listen())) {
            var agent = new Agent(config, socket);
            if (config.statusKey().isEmpty()) {
                agent.run();
            } else {
                try (var server = new StatusServer(config.listen(), config.statusKey().orElseThrow(), agent::status)) {
                    LOG.info("A controller can read the tables on TCP port {}", server.port());
                    agent.run();
                }
            }
        } catch (IOException e) {
            throw new InvalidInputException("cannot listen on " + Addresses.format(config.listen()) + ": "
                + e.getMessage(), e);
        }
    }
}
