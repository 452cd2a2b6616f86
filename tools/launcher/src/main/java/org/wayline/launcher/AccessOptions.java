/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options of {@code start} that say how the controller is reached. The home keeps them, for bin/setenv. */
final class AccessOptions {
    private static final String LOOPBACK = "127.0.0.1";

    @Option(names = "--listen", paramLabel = "ADDRESS",
        description = "From now on, open the web port, OpenFlow and PCEP on this address; 0.0.0.0 is every address.")
    String listen;

    @Option(names = "--https", negatable = true,
        description = "From now on, speak HTTPS on the web port. Without --certificate, a self-signed one is made.")
    Boolean https;

    @Option(names = "--host-name", paramLabel = "NAME",
        description = "Make a new self-signed certificate, for this name or address too. Repeatable.")
    List<String> hostNames = new ArrayList<>();

    @Option(names = "--certificate", paramLabel = "FILE", description = "Your certificate and its chain, in PEM.")
    Path certificate;

    @Option(names = "--key", paramLabel = "FILE", description = "Its private key, in PEM and not encrypted.")
    Path key;

    /** Refuses options that a controller which already runs would not follow. */
    void requireInForce(Path home) throws IOException, LaunchException {
        if (listen != null && !listen.equals(address(home)) || makesCertificate()
                || https != null && https != new Tls(home).isOn()) {
            throw new LaunchException("The controller already runs. Stop it, and then start it with these options.");
        }
    }

    /** Writes the options into the home, and returns what to tell the operator. */
    List<String> apply(Path home) throws IOException, InterruptedException, LaunchException {
        String address = listen == null ? address(home) : listen;
        boolean open = !LOOPBACK.equals(address);
        if (open) {
            requireOwn(address);
            if (!Files.exists(home.resolve("data/wayline-password-changed"))) {
                throw new LaunchException("Wayline does not listen on " + address + " while the login admin/admin "
                    + "works. Run: wayline start --listen " + LOOPBACK + "; wayline user password admin; wayline stop; "
                    + "wayline start --listen " + address);
            }
        }
        Tls tls = new Tls(home);
        configure(tls, address);
        if (listen != null) {
            Files.writeString(addressFile(home), listen + "\n");
        }
        List<String> notes = new ArrayList<>();
        if (open) {
            notes.add("Listening on " + address + (tls.isOn() ? "" : "; logins travel unencrypted without --https"));
        }
        if (tls.isOn()) {
            notes.add("Its certificate is " + tls.certificateFile());
        }
        return notes;
    }

    private void configure(Tls tls, String address) throws IOException, InterruptedException, LaunchException {
        if (certificate == null != (key == null)) {
            throw new LaunchException("--certificate and --key go together.");
        }
        if (Boolean.FALSE.equals(https) && makesCertificate() || certificate != null && !hostNames.isEmpty()) {
            throw new LaunchException("Give only one of --no-https, --certificate and --host-name.");
        }
        if (Boolean.FALSE.equals(https)) {
            tls.turnOff();
        } else if (certificate != null) {
            tls.install(Pem.identity(certificate, key));
        } else if (makesCertificate() || https != null && !tls.isOn()) {
            List<String> names = new ArrayList<>(hostNames);
            names.addAll(List.of("localhost", LOOPBACK));
            Optional.of(address).filter(each -> !each.matches("0\\.0\\.0\\.0|::")).ifPresent(names::add);
            tls.selfSign(names);
        }
    }

    private boolean makesCertificate() {
        return certificate != null || key != null || !hostNames.isEmpty();
    }

    private static void requireOwn(String address) throws LaunchException {
        String complaint = "--listen: \"" + address + "\" is not an IP address of this machine.";
        if (!Tls.isAddress(address)) {
            throw new LaunchException(complaint);
        }
        try {
            new ServerSocket(0, 1, InetAddress.getByName(address)).close();
        } catch (IOException e) {
            throw new LaunchException(complaint, e);
        }
    }

    private static String address(Path home) throws IOException {
        return Files.exists(addressFile(home)) ? Files.readString(addressFile(home)).strip() : LOOPBACK;
    }

    private static Path addressFile(Path home) {
        return home.resolve("etc/listen-address");
    }
}
