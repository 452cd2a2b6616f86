/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.wayline.lab.Lab;
import org.wayline.lab.p4.Fabric;
import org.wayline.lab.router.RouterLab;
import org.wayline.lab.system.Programs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Runs a program inside a lab. */
@Command(name = "exec", description = "Run a command on a host or router, or among the switches; exit as it does.",
    footer = {"", "  wayline lab exec h1 ping -c 3 10.0.0.2",
        "  wayline lab exec switches ovs-ofctl -O OpenFlow13 dump-flows s1",
        "  wayline lab exec London vtysh -c 'show sr-te policy'"})
final class ExecCommand implements Callable<Integer> {
    private static final String SWITCHES = "switches";

    @Mixin
    NameOption name = new NameOption();
    @Parameters(index = "0", paramLabel = "HOST",
        description = "A host such as h1, a function, a router, or 'switches'.")
    String place = "";
    @Parameters(index = "1..*", arity = "1..*", paramLabel = "COMMAND", description = "A program and its arguments.")
    List<String> command = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        var words = command.size() > 1 && "--".equals(command.getFirst()) ? command.subList(1, command.size())
            : command;
        return Programs.asRoot(RouterLab.find(name.name).map(lab -> lab.router(place).command(words))
            .or(() -> Fabric.find(name.name).map(fabric -> SWITCHES.equals(place) ? fabric.command(words)
                : fabric.host(place).command(words)))
            .orElseGet(() -> inSwitchLab(words))).inheritIO().start().waitFor();
    }

    private List<String> inSwitchLab(List<String> words) {
        var lab = Lab.open(name.name);
        return SWITCHES.equals(place) ? lab.command(words) : lab.functions().find(place)
            .map(function -> function.command(words)).orElseGet(() -> lab.host(place).command(words));
    }
}
