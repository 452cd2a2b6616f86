/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A home's place in a cluster. The members are sorted, so that every home gives them the same names. */
record Membership(List<Member> members, Member self) {
    private static final String DIRECTORY = "configuration/initial";
    private static final String RECORD = DIRECTORY + "/cluster.properties";
    private static final List<String> DATASTORE = List.of("state", "snapshots", "segmented-journal");
    private static final List<String> SHARDS = List.of("default", "topology", "inventory");

    static Membership parse(String members, String self) throws LaunchException {
        Set<Member> all = new TreeSet<>(Comparator.comparing(Member::host).thenComparing(Member::port));
        for (String text : members.split(",", -1)) {
            if (!all.add(Member.parse("--members", text))) {
                throw new LaunchException("--members names " + text + " twice. On one machine, give each a port.");
            }
        }
        if (all.size() < 3 || all.size() % 2 == 0) {
            throw new LaunchException("--members names " + all.size()
                + ". A cluster works while most of its members do, so it takes three, or a larger odd number.");
        }
        Member own = Member.parse("--self", self);
        if (!all.contains(own)) {
            throw new LaunchException("--self is " + own + ", which is not among the members " + all + ".");
        }
        return new Membership(List.copyOf(all), own);
    }

    static boolean exists(Path home) {
        return Files.exists(home.resolve(RECORD));
    }

    /** The membership of a home, unless it holds a single controller. */
    static Optional<Membership> of(Path home) throws IOException, LaunchException {
        Properties saved = PropertyFiles.read(home.resolve(RECORD));
        return saved.isEmpty() ? Optional.empty()
            : Optional.of(parse(saved.getProperty("members", ""), saved.getProperty("self", "")));
    }

    List<Member> others() {
        return members.stream().filter(member -> !member.equals(self)).toList();
    }

    /** Refuses a datastore with another history: the cluster would overwrite it, or be split by it. */
    void install(Path home) throws IOException, LaunchException {
        Optional<Membership> before = of(home);
        if (before.equals(Optional.of(this))) {
            return;
        }
        if (DATASTORE.stream().map(home::resolve).anyMatch(Files::exists)) {
            throw new LaunchException(home + " holds the datastore of "
                + before.map(old -> "member " + old.self + " of " + old.members).orElse("a single controller")
                + ", and was left as it is. Set WAYLINE_HOME to a new directory, and bring the networks over with"
                + " a backup.");
        }
        Path directory = Files.createDirectories(home.resolve(DIRECTORY));
        Files.writeString(directory.resolve("cluster.conf"), pekkoSettings());
        Files.writeString(directory.resolve("module-shards.conf"), shardSettings());
        PropertyFiles.write(home.resolve(RECORD), Map.of("self", self.toString(), "members",
            members.stream().map(Member::toString).collect(Collectors.joining(","))));
    }

    private String pekkoSettings() {
        return String.join("\n", "# Written by ./wayline cluster, and included by pekko.conf.",
            "odl-cluster-data.pekko {",
            "  remote.artery.canonical.hostname = \"" + self.host() + "\"",
            "  remote.artery.canonical.port = " + self.port(),
            "  cluster.seed-nodes = " + list(member -> "pekko://opendaylight-cluster-data@" + member),
            "  cluster.roles = [\"" + name(self) + "\"]",
            "}", "");
    }

    private String shardSettings() {
        return SHARDS.stream().map(shard -> "  { name = \"" + shard + "\", shards = [{ name = \"" + shard
            + "\", replicas = " + list(this::name) + " }] }\n")
            .collect(Collectors.joining("", "# Written by ./wayline cluster.\nmodule-shards = [\n", "]\n"));
    }

    private String name(Member member) {
        return "member-" + (members.indexOf(member) + 1);
    }

    private String list(Function<Member, String> text) {
        return members.stream().map(text).collect(Collectors.joining("\", \"", "[\"", "\"]"));
    }
}
