/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.List;
import java.util.stream.Collectors;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.TrustManagerFactory;

/** The web port's key and certificate in a home. HTTPS is on while the keystore exists. */
record Tls(Path home) {
    /** The key's alias and the keystore's password, as in org.ops4j.pax.web.cfg. The file's mode guards the key. */
    private static final String NAME = "wayline";
    private static final KeyStore.PasswordProtection LOCK = new KeyStore.PasswordProtection(NAME.toCharArray());

    static boolean isAddress(String text) {
        return text.matches("\\d{1,3}(\\.\\d{1,3}){3}|\\p{XDigit}*:[\\p{XDigit}:]+");
    }

    boolean isOn() {
        return Files.exists(file("keystore.p12"));
    }

    Path certificateFile() {
        return file("certificate.pem");
    }

    void turnOff() throws IOException {
        Files.deleteIfExists(file("keystore.p12"));
        Files.deleteIfExists(certificateFile());
    }

    void install(KeyStore.PrivateKeyEntry identity) throws IOException, LaunchException {
        Path draft = draft();
        try {
            KeyStore store = emptyStore();
            store.setEntry(NAME, identity, LOCK);
            try (OutputStream out = Files.newOutputStream(draft)) {
                store.store(out, LOCK.getPassword());
            }
            Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString("rw-------"));
            Files.writeString(certificateFile(), Pem.text(identity.getCertificate()));
        } catch (GeneralSecurityException e) {
            throw new LaunchException("Cannot store the certificate: " + e.getMessage(), e);
        }
        Files.move(draft, file("keystore.p12"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Makes a certificate for these names and addresses. Java has no API for that, but it has keytool. */
    void selfSign(List<String> names) throws IOException, InterruptedException, LaunchException {
        for (String name : names) {
            if (!isAddress(name) && !name.matches("[A-Za-z0-9][A-Za-z0-9.-]*")) {
                throw new LaunchException("--host-name: \"" + name + "\" is neither a host's name nor an address.");
            }
        }
        Path draft = draft();
        Process keytool = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
            "-genkeypair", "-keyalg", "EC", "-groupname", "secp256r1", "-validity", "825", "-dname", "CN=Wayline",
            "-alias", NAME, "-storepass", NAME, "-storetype", "PKCS12", "-keystore", draft.toString(),
            "-ext", "eku=serverAuth", "-ext", names.stream().distinct()
                .map(name -> (isAddress(name) ? "ip:" : "dns:") + name).collect(Collectors.joining(",", "san=", "")))
            .redirectErrorStream(true).start();
        String output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
        if (keytool.waitFor() != 0) {
            throw new LaunchException("Cannot make a certificate: " + output.strip());
        }
        try {
            install((KeyStore.PrivateKeyEntry) KeyStore.getInstance(draft.toFile(), LOCK.getPassword())
                .getEntry(NAME, LOCK));
        } catch (GeneralSecurityException e) {
            throw new LaunchException("Cannot read what keytool made: " + e.getMessage(), e);
        }
    }

    /** Makes a connection accept the home's certificate alone, which need not name 127.0.0.1. */
    void pin(HttpsURLConnection connection) throws IOException, LaunchException {
        Certificate own = Pem.certificates(certificateFile()).getFirst();
        try {
            KeyStore trusted = emptyStore();
            trusted.setCertificateEntry(NAME, own);
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(trusted);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            connection.setSSLSocketFactory(context.getSocketFactory());
        } catch (GeneralSecurityException e) {
            throw new LaunchException("Cannot trust " + certificateFile() + ": " + e.getMessage(), e);
        }
        connection.setHostnameVerifier((host, session) -> {
            try {
                return own.equals(session.getPeerCertificates()[0]);
            } catch (SSLPeerUnverifiedException e) {
                return false;
            }
        });
    }

    /** Returns a free name in a directory that others cannot enter. */
    private Path draft() throws IOException {
        Files.setPosixFilePermissions(Files.createDirectories(file("")), PosixFilePermissions.fromString("rwx------"));
        Files.deleteIfExists(file("keystore.draft"));
        return file("keystore.draft");
    }

    private Path file(String name) {
        return home.resolve("etc/tls").resolve(name);
    }

    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        return store;
    }
}
