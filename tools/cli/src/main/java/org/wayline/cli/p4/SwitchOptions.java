/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.p4;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Names;
import org.wayline.api.network.Prefix;
import org.wayline.cli.restconf.Entry;
import picocli.CommandLine.Option;

/** What {@code p4 add} says about a switch. */
final class SwitchOptions {
    private static final int LAST_PORT = 254;
    private static final Pattern SUBNET = Pattern.compile("([^=]+)=([^,]+)(?:,(.+))?");

    @Option(names = {"-n", "--network"}, required = true, paramLabel = "NETWORK",
        description = "The network that it is in.")
    private String network;

    @Option(names = "--device-id", paramLabel = "N", description = "Its number at that server. Default: 1.")
    private Long deviceId;

    @Option(names = "--locator", paramLabel = "PREFIX",
        description = "The prefix of its SIDs. Default: made from the name.")
    private String locator;

    @Option(names = "--subnet", paramLabel = "PORT=PREFIX[,GATEWAY]",
        description = "The hosts behind a port. May be repeated. Default gateway: the prefix's first address.")
    private List<String> subnets = new ArrayList<>();

    @Option(names = "--probe-ports", paramLabel = "PORT", split = ",",
        description = "The ports on which to look for other switches. Default: 1 to 32.")
    private List<String> probePorts = new ArrayList<>();

    @Option(names = "--steering", paramLabel = "MODE", description = "encapsulate (the default) or insert.")
    private String steering;

    @Option(names = "--tls-ca", paramLabel = "FILE",
        description = "Use TLS, and trust the authorities in this PEM file on the controller's machine.")
    private Path caFile;

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "Wayline's certificate, for mutual TLS.")
    private Path certificateFile;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "Its private key, in PKCS #8.")
    private Path keyFile;

    Entry toEntry() {
        if (steering != null && !List.of("encapsulate", "insert").contains(steering)) {
            throw Names.unknown("--steering", steering, "mode", List.of("encapsulate", "insert"));
        }
        if (deviceId != null) {
            InvalidInputException.checkRange("--device-id", deviceId, 0, Long.MAX_VALUE);
        }
        var ports = probePorts.stream().map(text -> port("--probe-ports", text)).distinct().sorted().toList();
        return Entry.empty().with("network", InvalidInputException.checkName("--network", network))
            .withUint64("device-id", deviceId).with("locator", locator == null ? null : prefix("--locator", locator))
            .with("steering", steering).with("probe-port", ports.isEmpty() ? null : ports).with("tls", tls())
            .with("subnet", subnets.isEmpty() ? null : subnets.stream().map(SwitchOptions::subnet).toList());
    }

    private Entry tls() {
        if (certificateFile == null ^ keyFile == null || keyFile != null && caFile == null) {
            throw new InvalidInputException("--tls-cert and --tls-key go together, and need --tls-ca");
        }
        return caFile == null ? null : Entry.empty().with("ca-file", absolute(caFile))
            .with("certificate-file", absolute(certificateFile)).with("key-file", absolute(keyFile));
    }

    private static String absolute(Path file) {
        return file == null ? null : file.toAbsolutePath().toString();
    }

    private static Entry subnet(String text) {
        var parts = SUBNET.matcher(text);
        if (!parts.matches()) {
            throw new InvalidInputException("--subnet: '" + text + "' is not like 3=2001:db8:1::/64");
        }
        var prefix = prefix("--subnet", parts.group(2));
        var gateway = parts.group(3);
        if (gateway != null) {
            prefix("--subnet", gateway + "/128");
        }
        return Entry.empty().with("prefix", prefix).with("port", port("--subnet", parts.group(1)))
            .with("gateway", gateway);
    }

    private static String prefix(String option, String text) {
        if (!text.contains("/") || !Prefix.parse(text).isIpv6()) {
            throw new InvalidInputException(option + ": '" + text + "' is not an IPv6 prefix");
        }
        return text;
    }

    private static int port(String option, String text) {
        int port = text.matches("\\d{1,3}") ? Integer.parseInt(text) : 0;
        if (port < 1 || port > LAST_PORT) {
            throw new InvalidInputException(option + ": '" + text + "' is not a port from 1 to " + LAST_PORT);
        }
        return port;
    }
}
