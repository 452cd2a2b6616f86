/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.bgp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wayline.lab.system.Job;
import org.wayline.lab.system.LabException;
import org.wayline.lab.system.Programs;

/**
 * GoBGP on a loopback address, waiting for one neighbour at 127.0.0.1. It can be given link-state routes only over
 * gRPC, which curl speaks well enough for one call.
 */
public final class GoBgp implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final String CONFIG = """
        {global: {config: {as: %1$d, router-id: 192.0.2.254, port: %2$d, local-address-list: ["%3$s"]}}, \
        neighbors: [{config: {neighbor-address: 127.0.0.1, peer-as: %1$d, auth-password: "%4$s", admin-down: true}, \
        transport: {config: {passive-mode: true}}, graceful-restart: {config: {enabled: true}}, \
        afi-safis: [{config: {afi-safi-name: ls}, mp-graceful-restart: {config: {enabled: true}}}]}]}\
        """;

    // The fields of GoBGP's messages AddPathStreamRequest, Path and Family.
    private static final int PATHS = 3;
    private static final int IS_WITHDRAW = 5;
    private static final int FAMILY = 9;
    private static final int NLRI_BINARY = 20;
    private static final int PATTRS_BINARY = 21;
    private static final int AFI = 1;
    private static final int SAFI = 2;

    private final String address;
    private final int port;
    private final int apiPort;
    private final Path config;
    private Optional<Job> daemon = Optional.empty();

    /** Chooses free ports. An empty password means none. */
    public GoBgp(String address, String password) throws IOException {
        this.address = address;
        try (var bgp = Speaker.listen(address); var api = Speaker.listen(address)) {
            port = bgp.getLocalPort();
            apiPort = api.getLocalPort();
        }
        config = Files.writeString(Files.createTempFile("wayline-gobgp", ".yaml"),
            CONFIG.formatted(Speaker.AS, port, address, password));
    }

    public int port() {
        return port;
    }

    /** Starts it with these routes, and only then lets its neighbour in. */
    public void start(List<LsRoute> routes) {
        var job = new Job(new ProcessBuilder("gobgpd", "--config-type=yaml", "--config-file=" + config,
            "--api-hosts=" + address + ":" + apiPort, "--pprof-disable"));
        daemon = Optional.of(job);
        Programs.await("GoBGP to start", PATIENCE, () -> {
            if (!job.isRunning()) {
                throw new LabException("GoBGP ended: " + job.output());
            }
            return cli("neighbor", "127.0.0.1").exit() == 0;
        });
        announce(routes);
        cli("neighbor", "127.0.0.1", "enable").orFail();
    }

    public void announce(List<LsRoute> routes) {
        addPaths(routes, false);
    }

    public void withdraw(List<LsRoute> routes) {
        addPaths(routes, true);
    }

    /** Runs GoBGP's own client. */
    public Job.Result cli(String... words) {
        return run("", "gobgp", "--host", address, "--port", apiPort, List.of(words));
    }

    public void stop() {
        daemon.ifPresent(Job::close);
    }

    @Override
    public void close() throws IOException {
        stop();
        Files.deleteIfExists(config);
    }

    private void addPaths(List<LsRoute> routes, boolean withdraw) {
        var request = routes.stream().map(route -> field(PATHS, field(IS_WITHDRAW, withdraw ? 1 : 0)
            + field(FAMILY, field(AFI, LsRoute.AFI) + field(SAFI, LsRoute.SAFI)) + field(NLRI_BINARY, route.nlri())
            + route.pathAttributes().stream().map(bytes -> field(PATTRS_BINARY, bytes)).collect(Collectors.joining())))
            .collect(Collectors.joining());
        var answer = run("00" + Octets.sized(4, request), "curl", "--disable", "--silent", "--show-error", "--include",
            "--noproxy", "*", "--http2-prior-knowledge", "--header", "content-type: application/grpc",
            "--header", "te: trailers", "--data-binary", "@-",
            "http://" + address + ":" + apiPort + "/apipb.GobgpApi/AddPathStream").orFail();
        if (!answer.contains("grpc-status: 0")) {
            throw new LabException("GoBGP refused the routes: " + answer);
        }
    }

    private static Job.Result run(String input, Object... command) {
        try (var job = new Job(new ProcessBuilder(Programs.words(command)))) {
            return job.input(HexFormat.of().parseHex(input)).await(PATIENCE);
        }
    }

    private static String field(int number, int value) {
        return varint(number << 3) + varint(value);
    }

    private static String field(int number, String bytes) {
        return varint(number << 3 | 2) + varint(bytes.length() / 2) + bytes;
    }

    private static String varint(int value) {
        return value < 0x80 ? Octets.number(1, value) : Octets.number(1, value & 0x7F | 0x80) + varint(value >>> 7);
    }
}
