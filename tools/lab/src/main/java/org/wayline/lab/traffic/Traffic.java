/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.traffic;

import java.io.EOFException;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.lab.Host;
import org.wayline.lab.system.LabException;
import org.wayline.lab.system.Processes;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;

/** UDP flows that run between hosts, with one small JVM on each host that takes part. */
public final class Traffic implements AutoCloseable {
    private static final Duration QUIET = Duration.ofMillis(400);
    private static final int FIRST_PORT = 5000;
    private static final Set<Integer> PORTS_IN_USE = ConcurrentHashMap.newKeySet();

    private final List<Flow> flows;
    private final int port = IntStream.iterate(FIRST_PORT, each -> each + 1).filter(PORTS_IN_USE::add).findFirst()
        .orElseThrow();
    private final List<Process> agents = new ArrayList<>();

    private Traffic(List<Flow> flows) {
        this.flows = List.copyOf(flows);
    }

    /** Sends for so long, and reports. */
    public static Report run(Duration duration, Flow... flows) {
        try (var traffic = start(duration, flows)) {
            pause(duration);
            return traffic.stop();
        }
    }

    /** Starts to send, until {@link #stop} or for the given time at most. */
    public static Traffic start(Duration limit, Flow... flows) {
        var traffic = new Traffic(List.of(flows));
        boolean started = false;
        try {
            traffic.launch(limit);
            started = true;
            return traffic;
        } finally {
            if (!started) {
                traffic.close();
            }
        }
    }

    /** Lets the traffic run for so long. */
    public static void pause(Duration duration) {
        try {
            Thread.sleep(duration);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LabException("interrupted", e);
        }
    }

    /** Returns how many packets have arrived so far. */
    public long received() {
        return tell(UdpAgent.COUNT);
    }

    /** Stops sending, waits for the packets that are under way, and reports. */
    public Report stop() {
        long count = tell(UdpAgent.HALT);
        long before;
        int rounds = 0;
        do {
            before = count;
            pause(QUIET);
            count = received();
        } while (count != before && ++rounds < 10);

        var sent = new LinkedHashMap<Key, Long>();
        var arrivals = new HashMap<Key, List<Long>>();
        for (var agent : agents) {
            for (var events = dump(agent); events.hasRemaining();) {
                int kind = events.getInt();
                var key = new Key(events.getInt(), events.getInt());
                if (kind == UdpAgent.SENT) {
                    sent.put(key, events.getLong());
                } else {
                    arrivals.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(events.getLong());
                }
            }
        }
        return new Report(sent.entrySet().stream().map(entry -> {
            var times = arrivals.getOrDefault(entry.getKey(), List.of());
            return new Report.Packet(flows.get(entry.getKey().flow()), entry.getKey().sequence(), entry.getValue(),
                times.size(), times.isEmpty() ? 0 : times.getFirst());
        }).toList());
    }

    @Override
    public void close() {
        Processes.end(agents.stream().map(Process::toHandle).toList());
        PORTS_IN_USE.remove(port);
    }

    /** Returns the command that runs one of this package's programs, in a JVM that starts fast and idles. */
    static List<String> java(Class<?> main, Object... args) {
        var location = URI.create(main.getProtectionDomain().getCodeSource().getLocation().toString());
        return Programs.words(Path.of(System.getProperty("java.home"), "bin", "java"), "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xms64m", "-cp", Path.of(location), main.getName(),
            Programs.words(args));
    }

    private void launch(Duration limit) {
        var hosts = new TreeMap<String, Host>();
        flows.forEach(flow -> Stream.of(flow.from(), flow.to()).forEach(host -> hosts.put(host.name(), host)));
        for (var host : hosts.values()) {
            var own = IntStream.range(0, flows.size()).filter(id -> flows.get(id).from().name().equals(host.name()))
                .mapToObj(id -> flows.get(id).argument(id, port)).toList();
            try {
                agents.add(Programs.asRoot(host.command(Site.urgent(java(UdpAgent.class, port, limit.toNanos(), own))))
                    .start());
            } catch (IOException e) {
                throw new LabException("cannot start traffic on " + host, e);
            }
        }
        // An agent that answers is listening.
        received();
        tell(UdpAgent.GO);
    }

    private long tell(int order) {
        return agents.stream().mapToLong(agent -> ask(agent, order)).sum();
    }

    private static long ask(Process agent, int order) {
        try {
            agent.getOutputStream().write(order);
            agent.getOutputStream().flush();
            var answer = agent.getInputStream().readNBytes(Long.BYTES);
            if (answer.length < Long.BYTES) {
                throw new EOFException();
            }
            return ByteBuffer.wrap(answer).getLong();
        } catch (IOException e) {
            throw failure(agent, e);
        }
    }

    private static ByteBuffer dump(Process agent) {
        try {
            return ByteBuffer.wrap(agent.getInputStream().readNBytes((int) ask(agent, UdpAgent.DUMP)));
        } catch (IOException e) {
            throw failure(agent, e);
        }
    }

    private static LabException failure(Process agent, IOException cause) {
        try (var errors = agent.errorReader(StandardCharsets.UTF_8)) {
            return new LabException("a traffic agent has ended: " + errors.lines().collect(Collectors.joining("\n")),
                cause);
        } catch (IOException e) {
            return new LabException("a traffic agent has ended", e);
        }
    }

    private record Key(int flow, int sequence) {
    }
}
