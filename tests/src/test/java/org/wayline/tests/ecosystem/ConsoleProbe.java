/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.ecosystem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.apache.karaf.shell.support.parsing.DefaultParser;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Runs inside Karaf, and hands lines to the commands that its shell has registered. A line that ends in a tab is
 * completed instead. It must stay one class, for {@link Console} packs no other.
 */
public final class ConsoleProbe implements BundleActivator {
    static final String LINES = "lines.txt";
    static final String ANSWERS = "Answers-File";

    @Override
    public void start(BundleContext context) throws IOException {
        var shell = context.getService(context.getServiceReference(SessionFactory.class));
        var answers = new Properties();
        try (var lines = requireNonNull(context.getBundle().getEntry(LINES)).openStream()) {
            new String(lines.readAllBytes(), UTF_8).lines().forEach(line -> answers.put(line, type(shell, line)));
        }
        var whole = Path.of(context.getBundle().getHeaders().get(ANSWERS));
        var part = Path.of(whole + ".part");
        try (var out = Files.newOutputStream(part)) {
            answers.store(out, null);
        }
        Files.move(part, whole, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void stop(BundleContext context) {
        // It holds nothing.
    }

    // A command may throw anything, and the test wants to read it.
    @SuppressWarnings({"checkstyle:IllegalCatch", "checkstyle:RegexpSinglelineJava"})
    private static String type(SessionFactory shell, String line) {
        // A real session asks who the user is, which is what fails on Java 25.
        var session = (Session) Proxy.newProxyInstance(Session.class.getClassLoader(), new Class<?>[] {Session.class},
            (proxy, method, args) -> switch (method.getName()) {
                case "getRegistry" -> shell.getRegistry();
                case "resolveCommand" -> args[0];
                default -> null;
            });
        var words = List.<Object>of((Object[]) line.strip().split(" "));
        var name = words.getFirst().toString().split(":");
        var screen = new ByteArrayOutputStream();
        var usual = System.out;
        System.setOut(new PrintStream(screen, true, UTF_8));
        try {
            var command = shell.getRegistry().getCommand(name[0], name[1]);
            if (line.endsWith("\t")) {
                return complete(session, command, line.strip());
            }
            command.execute(session, words.subList(1, words.size()));
            return screen.toString(UTF_8);
        } catch (Exception e) {
            return e.getClass().getSimpleName() + ": " + e.getMessage();
        } finally {
            System.setOut(usual);
        }
    }

    private static String complete(Session session, Command command, String line) {
        var candidates = new ArrayList<Candidate>();
        command.getCompleter(true)
            .completeCandidates(session, new DefaultParser().parse(session, line, line.length()), candidates);
        return candidates.stream().map(candidate -> candidate.value().strip()).collect(Collectors.joining("\n"));
    }
}
