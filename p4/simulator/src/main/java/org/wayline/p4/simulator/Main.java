/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.simulator;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wayline.api.InvalidInputException;

/**
 * Runs simulated switches until standard input ends. An argument is a switch's TCP port, such as {@code 9559}, or a
 * cable with its delay in microseconds, such as {@code 9559:1,9560:2,500}. It prints the switches' addresses.
 */
public final class Main {
    private static final Pattern CABLE = Pattern.compile("(\\d+):(\\d+),(\\d+):(\\d+),(\\d+)");

    private final Map<Integer, SimulatedSwitch> switches = new LinkedHashMap<>();

    private Main() {
    }

    @SuppressWarnings("checkstyle:RegexpSinglelineJava")
    public static void main(String[] arguments) throws IOException {
        var fabric = new Main();
        try {
            for (var argument : arguments) {
                fabric.add(argument);
            }
            System.out.println(fabric.switches.values().stream().map(one -> one.target().address())
                .collect(Collectors.joining(" ")));
            System.in.transferTo(OutputStream.nullOutputStream());
        } finally {
            fabric.switches.values().forEach(SimulatedSwitch::close);
        }
    }

    private void add(String argument) throws IOException {
        var cable = CABLE.matcher(argument);
        if (cable.matches()) {
            Cable.between(at(cable.group(1)), Integer.parseInt(cable.group(2)), at(cable.group(3)),
                Integer.parseInt(cable.group(4)), Duration.ofNanos(1000 * Long.parseLong(cable.group(5))));
        } else {
            at(argument);
        }
    }

    private SimulatedSwitch at(String text) throws IOException {
        if (!text.matches("\\d{1,5}")) {
            throw new InvalidInputException("'" + text + "' is neither a TCP port nor a cable");
        }
        int port = Integer.parseInt(text);
        if (!switches.containsKey(port)) {
            switches.put(port, SimulatedSwitch.start(port, Optional.empty()));
        }
        return switches.get(port);
    }
}
