/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ./wayline status}. */
@Command(name = "status", description = "Tell whether the controller runs. Exits 0 if ready, 1 if not, 3 if stopped.")
final class StatusCommand implements Callable<Integer> {
    /** The status of a stopped service in the Linux Standard Base. */
    private static final int STOPPED = 3;

    @Spec
    CommandSpec spec;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Override
    public Integer call() throws IOException, LaunchException {
        Instance instance = Instance.fromEnvironment();
        Optional<ControllerProcess> running = ControllerProcess.find(instance.home());
        JsonObject status = new JsonObject();
        status.addProperty("running", running.isPresent());
        status.addProperty("ready", false);
        status.addProperty("home", instance.home().toString());
        if (running.isEmpty()) {
            print(status, "No controller is running in " + instance.home() + ".");
            return STOPPED;
        }
        ControllerProcess process = running.orElseThrow();
        Probe probe = new Probe(instance.home(), process.port());
        Probe.Answer answer = probe.ask();
        status.addProperty("ready", answer == Probe.Answer.READY);
        status.addProperty("pid", process.pid());
        status.addProperty("url", probe.url());
        status.addProperty("log", instance.log().toString());
        String state = switch (answer) {
            case READY -> "is ready";
            case NOT_READY -> "is running, but not ready,";
            case LOGIN_REFUSED -> "refuses the login in WAYLINE_USER and WAYLINE_PASSWORD";
        };
        print(status, "Wayline " + state + " at " + probe.url() + " (pid " + process.pid() + ").\nLog: "
            + instance.log());
        return answer == Probe.Answer.READY ? 0 : 1;
    }

    private void print(JsonObject status, String text) {
        spec.commandLine().getOut().println(json ? status.toString() : text);
    }
}
