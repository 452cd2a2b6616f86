/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class AccessOptionsTest {
    @TempDir
    Path home;

    @BeforeEach
    void makeHome() throws Exception {
        Files.createDirectories(home.resolve("etc"));
        Files.createDirectories(home.resolve("data"));
    }

    @Test
    void opensUpOnlyOnceThePasswordIsChanged() throws Exception {
        assertThatThrownBy(() -> apply("--listen", "127.0.0.2")).hasMessageContaining("wayline user password admin");
        assertThat(home.resolve("etc/listen-address")).doesNotExist();

        final Path mark = Files.createFile(home.resolve("data/wayline-password-changed"));
        apply("--listen", "127.0.0.2");
        assertThat(apply()).singleElement().asString().contains("127.0.0.2", "unencrypted");
        options("--listen", "127.0.0.2").requireInForce(home);
        assertThatThrownBy(() -> options("--https").requireInForce(home)).hasMessageContaining("Stop it");

        Files.delete(mark);
        assertThatThrownBy(this::apply).hasMessageContaining("admin/admin");
        assertThat(apply("--listen", "127.0.0.1")).isEmpty();
    }

    @Test
    void refusesBadOptions() {
        assertThatThrownBy(() -> apply("--listen", "all of them")).hasMessageContaining("\"all of them\"");
        assertThatThrownBy(() -> apply("--host-name", "a,b")).hasMessageContaining("\"a,b\"");
        assertThatThrownBy(() -> apply("--key", "key.pem")).hasMessageContaining("go together");
        assertThatThrownBy(() -> apply("--no-https", "--host-name", "a")).hasMessageContaining("only one");
    }

    @Test
    void makesACertificateKeepsItAndTakesTheOperatorsOwn() throws Exception {
        Tls tls = new Tls(home);
        apply("--host-name", "pce.example");
        Path keystore = home.resolve("etc/tls/keystore.p12");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(keystore))).isEqualTo("rw-------");
        X509Certificate made = (X509Certificate) Pem.certificates(tls.certificateFile()).getFirst();
        assertThat(made.getSubjectAlternativeNames()).map(name -> name.get(1).toString())
            .containsExactly("pce.example", "localhost", "127.0.0.1");
        apply("--https");
        assertThat(Pem.certificates(tls.certificateFile())).containsExactly(made);

        char[] password = "wayline".toCharArray();
        String encoded = Base64.getEncoder()
            .encodeToString(KeyStore.getInstance(keystore.toFile(), password).getKey("wayline", password).getEncoded());
        final Path key = Files.writeString(home.resolve("key.pem"),
            "-----BEGIN PRIVATE KEY-----\n" + encoded + "\n-----END PRIVATE KEY-----\n");
        final Path own = Files.copy(tls.certificateFile(), home.resolve("own.pem"));
        apply("--no-https");
        assertThat(tls.isOn()).isFalse();

        apply("--https");
        assertThatThrownBy(() -> Pem.identity(tls.certificateFile(), key)).hasMessageContaining("is not the key")
            .hasMessageNotContaining(encoded);
        assertThatThrownBy(() -> Pem.identity(key, own)).hasMessageContaining("must hold certificates");
        apply("--certificate", own.toString(), "--key", key.toString());
        assertThat(KeyStore.getInstance(keystore.toFile(), password).getCertificate("wayline")).isEqualTo(made);
    }

    private List<String> apply(String... args) throws Exception {
        return options(args).apply(home);
    }

    private static AccessOptions options(String... args) {
        return CommandLine.populateCommand(new AccessOptions(), args);
    }
}
