/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ./wayline stop}. */
@Command(name = "stop", description = "Stop the controller. Its networks and intents are kept.")
final class StopCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--timeout", paramLabel = "SECONDS", defaultValue = "60",
        description = "How long it may take before it is killed (default: ${DEFAULT-VALUE}).")
    int timeoutSeconds;

    @Override
    public Integer call() throws IOException, InterruptedException, LaunchException {
        Instance instance = Instance.fromEnvironment();
        Optional<ControllerProcess> running = ControllerProcess.find(instance.home());
        PrintWriter out = spec.commandLine().getOut();
        if (running.isEmpty()) {
            out.println("No controller is running in " + instance.home() + ".");
        } else if (running.orElseThrow().stop(Duration.ofSeconds(timeoutSeconds))) {
            out.println("Wayline has stopped.");
        } else {
            out.println("Wayline did not stop within " + timeoutSeconds + " s, and was killed.");
        }
        return 0;
    }
}
