/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.wayline.p4.runtime.Tls;

/** Makes self-signed certificates for loopback, each its own authority. */
final class Certificates {
    private static final String PASSWORD = "for-tests";

    private Certificates() {
    }

    /** Returns the files of one end, which trusts the other. */
    static Tls make(Path folder, String name, String other) throws Exception {
        var file = folder.resolve(name + ".p12");
        var keytool = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
            "-J-XX:TieredStopAtLevel=1", "-genkeypair", "-keyalg", "EC", "-groupname", "secp256r1", "-alias", name,
            "-dname", "CN=" + name, "-ext", "san=ip:127.0.0.1", "-keystore", file.toString(), "-storepass", PASSWORD)
            .redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        assertThat(keytool.waitFor()).as("keytool's exit code").isZero();
        var store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
        return new Tls(folder.resolve(other + ".pem"),
            Optional.of(pem(folder.resolve(name + ".pem"), "CERTIFICATE", store.getCertificate(name).getEncoded())),
            Optional.of(pem(folder.resolve(name + ".key"), "PRIVATE KEY",
                store.getKey(name, PASSWORD.toCharArray()).getEncoded())));
    }

    private static Path pem(Path file, String label, byte[] bytes) throws IOException {
        return Files.write(file, List.of("-----BEGIN " + label + "-----",
            Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(bytes), "-----END " + label + "-----"));
    }
}
