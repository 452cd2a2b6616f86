/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.system;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;

/**
 * A lab's place on this machine: its run directory, and a journal of all that it makes. Each thing is written down
 * before it is made, so that {@link #clear} finds it even after a crash.
 */
public final class Site {
    private static final Path RUN = Path.of(File.separator, "run");
    private static final Path LABS = RUN.resolve("wayline-lab");
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,31}");
    private static final String JOURNAL = "journal";
    /** The shell writes down its own pid and start time, and then becomes the program. */
    private static final String ENROL = "echo \"process $$ $(cut -d' ' -f22 /proc/$$/stat)\" >>\"$0\" && exec \"$@\"";
    /** The pipe never ends, for wirefilter stops at the end of its input. */
    private static final String DETACH = "exec \"$@\" <>\"$0/idle\" >>\"$0/daemons.log\" 2>&1";

    private final String name;

    public Site(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new InvalidInputException("'" + name + "' is no name for a lab: use up to 32 letters, digits, "
                + "hyphens and underscores");
        }
        this.name = name;
    }

    /** Returns the labs on this machine, whole or not. */
    public static List<Site> all() {
        var names = LABS.toFile().list();
        return names == null ? List.of() : Stream.of(names).filter(NAME.asMatchPredicate()).sorted().map(Site::new)
            .toList();
    }

    public String name() {
        return name;
    }

    public Path file(String file) {
        return LABS.resolve(name).resolve(file);
    }

    public boolean exists() {
        return Files.isDirectory(file(""));
    }

    /** Makes the run directory. Of two callers with one name, one fails. */
    public void claim() {
        if (exists()) {
            throw new InvalidInputException("the lab '" + name + "' exists; take it down, or choose another name");
        }
        Programs.run("mkdir", "-p", LABS);
        Programs.run("mkdir", file(""));
        Programs.run("chown", System.getProperty("user.name"), file(""));
        Programs.run("mkfifo", file("idle"));
        write(JOURNAL, "");
    }

    public void write(String file, String text, StandardOpenOption... options) {
        try {
            Files.writeString(file(file), text, options);
        } catch (IOException e) {
            throw new LabException("cannot write " + file(file), e);
        }
    }

    /** Reads a file, which is empty if it is missing. */
    public String read(String file) {
        try {
            return Files.exists(file(file)) ? Files.readString(file(file)) : "";
        } catch (IOException e) {
            throw new LabException("cannot read " + file(file), e);
        }
    }

    public void note(String kind, String value) {
        write(JOURNAL, kind + " " + value + "\n", StandardOpenOption.APPEND);
    }

    public List<String> notes(String kind) {
        return read(JOURNAL).lines().filter(line -> line.startsWith(kind + " "))
            .map(line -> line.substring(kind.length() + 1)).distinct().toList();
    }

    /** Returns the namespace of the switches and wires. */
    public String namespace() {
        return "wayline." + name;
    }

    public String namespace(String host) {
        return namespace() + "." + host;
    }

    public void addNamespaces(List<String> names) {
        names.stream().filter(Site::isNamespace).findAny().ifPresent(taken -> {
            throw new LabException("the network namespace " + taken + " exists, and this lab did not make it");
        });
        names.forEach(each -> note("namespace", each));
        batch("add", names);
    }

    /** Deletes a namespace, if this lab made it. */
    public void removeNamespace(String namespace) {
        batch("delete", notes("namespace").stream().filter(namespace::equals).filter(Site::isNamespace).toList());
    }

    /** Returns the command that runs another in a namespace. */
    public static List<String> in(String namespace, Object... command) {
        return Programs.words("ip", "netns", "exec", namespace, Programs.words(command));
    }

    /** Returns the command that runs another as a process of this lab. */
    public List<String> enrolled(List<String> command) {
        return Programs.words("sh", "-c", ENROL, file(JOURNAL), command);
    }

    /** Starts a program that outlives the caller. It runs ahead of ordinary work, whose bursts would be jitter. */
    public void startDaemon(List<String> command) {
        startBackground(urgent(command));
    }

    /** Starts a program that outlives the caller, at ordinary priority. */
    public void startBackground(List<String> command) {
        Programs.run("setsid", "--fork", enrolled(Programs.words("sh", "-c", DETACH, file(""), command)));
    }

    /** Returns the command that runs another with real-time priority, where the machine allows that. */
    public static List<String> urgent(List<String> command) {
        return Programs.words("sh", "-c", "chrt --rr --pid 1 $$ 2>/dev/null; exec \"$@\"", "sh", command);
    }

    /** Waits for a daemon to make its socket. */
    public void awaitSocket(String socket) {
        if (!Programs.holdsWithin(Duration.ofSeconds(20), () -> Files.exists(file(socket)))) {
            throw new LabException("nothing listens on " + file(socket) + ":\n"
                + read("daemons.log").replaceAll("(?m)^.*(starting\\.\\.\\.|\\|INFO\\|.*)\n", "").strip());
        }
    }

    /** Returns those of the lab's processes that still run. */
    public List<ProcessHandle> processes() {
        return notes("process").stream().map(line -> line.split(" "))
            .flatMap(fields -> Processes.find(Long.parseLong(fields[0]), fields[1]).stream()).toList();
    }

    /** Ends the lab's processes and deletes its namespaces, and with them every device. */
    public void clear() {
        Processes.end(processes());
        batch("delete", notes("namespace").stream().filter(Site::isNamespace).toList());
        write(JOURNAL, read(JOURNAL).replaceAll("(?m)^(process|namespace) .*\n", ""));
    }

    /** Deletes the run directory. */
    public void release() {
        Programs.run("rm", "-rf", "--one-file-system", file(""));
    }

    private static void batch(String verb, List<String> namespaces) {
        Programs.feed(namespaces.stream().map(each -> "netns " + verb + " " + each + "\n")
            .collect(Collectors.joining()), "ip", "-batch", "-");
    }

    private static boolean isNamespace(String namespace) {
        return Files.exists(RUN.resolve("netns").resolve(namespace));
    }
}
