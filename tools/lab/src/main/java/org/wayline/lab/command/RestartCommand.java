/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.command;

import org.wayline.api.InvalidInputException;
import org.wayline.cli.text.Terminal;
import org.wayline.lab.Lab;
import org.wayline.lab.p4.Fabric;
import org.wayline.lab.router.RouterLab;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Restarts a switch of a running lab. */
@Command(name = "restart", description = "Replace a switch by an empty one, for the controller to restore.")
final class RestartCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    NameOption name = new NameOption();

    @Parameters(paramLabel = "SWITCH", description = "An Open vSwitch or BMv2 switch.")
    String node = "";

    RestartCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (RouterLab.find(name.name).isPresent()) {
            throw new InvalidInputException("the lab '" + name.name + "' holds routers, and no switches");
        }
        Fabric.find(name.name).ifPresentOrElse(fabric -> fabric.node(node).restart(),
            () -> Lab.open(name.name).node(node).restartEmpty());
        terminal.line("The switch '" + node + "' has started again, empty.");
    }
}
