/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent.config;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.network.Prefix;
import org.wayline.engine.distributed.Settings;
import org.wayline.p4.agent.wire.NodeId;
import org.wayline.p4.pipeline.Key;
import org.wayline.p4.pipeline.Locator;
import org.wayline.p4.pipeline.Mode;
import org.wayline.p4.pipeline.Policies;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.runtime.Target;
import org.wayline.p4.runtime.Tls;
import org.wayline.p4.status.Addresses;
import org.wayline.p4.status.Secret;
import org.wayline.p4.status.Status;

/** Reads the file that {@code docs/agent.md} describes. An error names its line. */
public final class ConfigFile {
    private static final List<String> KEYWORDS = List.of("node", "listen", "key-file", "status-key-file",
        "probe-interval", "switch", "neighbour", "policy");
    private static final Map<String, String> PROTOCOLS = Map.of("tcp", "6", "udp", "17", "icmpv6", "58", "sctp", "132");
    private static final int MAX_BYTES = 1 << 20;

    private record Device(Target target, Mode mode) {
    }

    private final Path file;
    private final List<Line> lines = new ArrayList<>();

    private ConfigFile(Path file) {
        this.file = file;
        List<String> texts = text(file).lines().toList();
        for (int i = 0; i < texts.size(); i++) {
            var line = new Line(file + ", line " + (i + 1), texts.get(i));
            if (!line.isEmpty()) {
                if (!KEYWORDS.contains(line.keyword())) {
                    throw line.fault("'" + line.keyword() + "' is none of " + String.join(", ", KEYWORDS));
                }
                lines.add(line);
            }
        }
    }

    public static Config read(Path file) {
        return new ConfigFile(file).config();
    }

    private Config config() {
        NodeId node = required("node", "NAME", ConfigFile::node);
        InetSocketAddress listen = required("listen", "ADDRESS:PORT", line -> Addresses.parse(line.argument(0)));
        Function<Line, Secret> key = line -> Secret.read(file.resolveSibling(line.argument(0)));
        Settings settings = single("probe-interval", "TIME", line -> new Settings(
            Line.micros("probe-interval", line.argument(0), 50_000, 10_000_000), Settings.DEFAULT.lengthLimit()))
            .orElse(Settings.DEFAULT);
        Optional<Device> device = single("switch", "HOST:PORT", this::device);
        Mode mode = device.map(Device::mode).orElse(Mode.ENCAPSULATE);
        List<Policy> policies = policies(node, mode);
        if (device.isEmpty() && !policies.isEmpty()) {
            throw new InvalidInputException(file + ": policies need a line 'switch HOST:PORT'");
        }
        return new Config(node, listen, required("key-file", "FILE", key), single("status-key-file", "FILE", key),
            settings, neighbours(node, listen), device.map(Device::target), mode, policies);
    }

    private Map<NodeId, InetSocketAddress> neighbours(NodeId node, InetSocketAddress listen) {
        var neighbours = new HashMap<NodeId, InetSocketAddress>();
        var taken = new HashSet<Object>(List.of(node.name(), node.locator(), listen));
        for (Line each : all("neighbour")) {
            each.read("NAME ADDRESS:PORT", line -> {
                NodeId id = node(line);
                InetSocketAddress address = Addresses.parse(line.argument(1));
                if (!(taken.add(id.name()) && taken.add(id.locator()) && taken.add(address))) {
                    throw new InvalidInputException("another node has this name, locator or address");
                }
                InetAddress own = listen.getAddress();
                if (own instanceof Inet6Address != address.getAddress() instanceof Inet6Address
                        && !(own instanceof Inet6Address && own.isAnyLocalAddress())) {
                    throw new InvalidInputException("'listen' has another address family; [::] serves both");
                }
                return neighbours.put(id, address);
            });
        }
        if (neighbours.isEmpty()) {
            throw new InvalidInputException(file + ": a line 'neighbour NAME ADDRESS:PORT' is missing");
        }
        return neighbours;
    }

    private List<Policy> policies(NodeId node, Mode mode) {
        var policies = new LinkedHashMap<String, Policy>();
        var owners = new HashMap<Key, String>();
        for (Line each : all("policy")) {
            Policy policy = each.read("NAME", line -> new Policy(NodeId.checkName(line.argument(0)), match(line),
                NodeId.checkName(line.required("to")), Line.micros("target", line.required("target"), 1, 60_000_000),
                line.integer("max-sids", 1, mode.maxSids()).orElse(mode.maxSids())));
            if (policy.destination().equals(node.name())) {
                throw each.fault("the policy leads to this node itself");
            }
            if (policies.put(policy.name(), policy) != null) {
                throw each.fault("there is a policy '" + policy.name() + "' already");
            }
            for (Key key : Policies.keys(Table.AGENT_POLICIES, policy.match(), 1)) {
                String other = owners.put(key, policy.name());
                if (other != null) {
                    throw each.fault("the policy '" + other + "' matches the same packets");
                }
            }
        }
        return List.copyOf(policies.values());
    }

    private static TrafficMatch match(Line line) {
        return new TrafficMatch(line.option("source").map(ConfigFile::prefix),
            Optional.of(prefix(line.required("destination"))),
            line.option("dscp").stream().flatMap(list -> Stream.of(list.split(",", -1)))
                .map(text -> (int) Line.number("dscp", text, 0, 63)).collect(Collectors.toSet()),
            line.option("protocol").stream()
                .mapToInt(text -> (int) Line.number("protocol", PROTOCOLS.getOrDefault(text, text), 0, 255)).findAny(),
            line.integer("source-port", 0, 65_535), line.integer("destination-port", 0, 65_535));
    }

    private static Prefix prefix(String text) {
        Prefix prefix = Prefix.parse(text);
        if (!prefix.isIpv6()) {
            throw new InvalidInputException(text + " is IPv4, and P4 switches route IPv6 only");
        }
        return prefix;
    }

    private static NodeId node(Line line) {
        String name = line.argument(0);
        return NodeId.of(name, line.option("locator").map(Prefix::parse).map(Locator::new)
            .orElseGet(() -> Locator.ofName(name)));
    }

    private Device device(Line line) {
        Optional<Path> certificate = path(line, "certificate-file");
        Optional<Path> key = path(line, "key-file");
        Optional<Tls> tls = path(line, "ca-file").map(authority -> new Tls(authority, certificate, key));
        if (tls.isEmpty() && (certificate.isPresent() || key.isPresent())) {
            throw new InvalidInputException("TLS needs ca-file=");
        }
        long id = Line.number("device-id", line.option("device-id").orElse("1"), 0, Long.MAX_VALUE);
        return new Device(Target.parse(line.argument(0), id, tls),
            switch (line.option("steering").orElse("encapsulate")) {
                case "encapsulate" -> Mode.ENCAPSULATE;
                case "insert" -> Mode.INSERT;
                default -> throw new InvalidInputException("steering must be encapsulate or insert");
            });
    }

    private Optional<Path> path(Line line, String option) {
        Optional<Path> path = line.option(option).map(file::resolveSibling);
        if (path.isPresent() && !Files.isReadable(path.orElseThrow())) {
            throw new InvalidInputException(option + ": cannot read " + path.orElseThrow());
        }
        return path;
    }

    private List<Line> all(String keyword) {
        List<Line> found = lines.stream().filter(line -> line.keyword().equals(keyword)).toList();
        if (found.size() > Status.MAX_ENTRIES) {
            throw found.get(Status.MAX_ENTRIES).fault("there are too many lines '" + keyword + "'");
        }
        return found;
    }

    private <T> Optional<T> single(String keyword, String arguments, Function<Line, T> reader) {
        List<Line> found = all(keyword);
        if (found.size() > 1) {
            throw found.get(1).fault("'" + keyword + "' is given twice");
        }
        return found.stream().findAny().map(line -> line.read(arguments, reader));
    }

    private <T> T required(String keyword, String arguments, Function<Line, T> reader) {
        return single(keyword, arguments, reader).orElseThrow(() ->
            new InvalidInputException(file + ": a line '" + keyword + " " + arguments + "' is missing"));
    }

    private static String text(Path file) {
        try (var in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new InvalidInputException(file + " is longer than 1 MiB");
            }
            return new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "");
        } catch (IOException e) {
            throw new InvalidInputException("cannot read " + file + ": "
                + (e instanceof NoSuchFileException ? "there is no such file" : e), e);
        }
    }
}
