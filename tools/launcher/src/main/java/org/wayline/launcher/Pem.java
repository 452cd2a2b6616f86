/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Certificates and keys as text (RFC 7468). No message quotes a file. */
final class Pem {
    private static final Pattern KEY = Pattern.compile("-----BEGIN PRIVATE KEY-----([A-Za-z0-9+/=\\s]+)-----END");
    private static final Map<String, String> SIGNATURES = Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA");

    private Pem() {
    }

    static KeyStore.PrivateKeyEntry identity(Path certificateFile, Path keyFile) throws LaunchException {
        List<Certificate> chain = certificates(certificateFile);
        Matcher text = KEY.matcher(new String(read(keyFile), ISO_8859_1));
        if (!text.find()) {
            throw new LaunchException(keyFile + " holds no unencrypted PKCS #8 key. "
                + "\"openssl pkey -in FILE -out NEW\" converts other kinds.");
        }
        PublicKey publicKey = chain.getFirst().getPublicKey();
        if (!SIGNATURES.containsKey(publicKey.getAlgorithm())) {
            throw new LaunchException(certificateFile + " is for " + publicKey.getAlgorithm() + ", not RSA or EC.");
        }
        String mismatch = keyFile + " is not the key of the first certificate in " + certificateFile + ".";
        try {
            PrivateKey key = KeyFactory.getInstance(publicKey.getAlgorithm())
                .generatePrivate(new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(text.group(1))));
            if (!belongTogether(key, publicKey)) {
                throw new LaunchException(mismatch);
            }
            return new KeyStore.PrivateKeyEntry(key, chain.toArray(Certificate[]::new));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new LaunchException(mismatch, e);
        }
    }

    static List<Certificate> certificates(Path file) throws LaunchException {
        String complaint = file + " must hold certificates in PEM, and nothing else.";
        try {
            List<Certificate> found = List.copyOf(
                CertificateFactory.getInstance("X.509").generateCertificates(new ByteArrayInputStream(read(file))));
            if (found.isEmpty()) {
                throw new LaunchException(complaint);
            }
            return found;
        } catch (CertificateException e) {
            throw new LaunchException(complaint, e);
        }
    }

    static String text(Certificate certificate) throws CertificateException {
        return "-----BEGIN CERTIFICATE-----\n"
            + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(certificate.getEncoded())
            + "\n-----END CERTIFICATE-----\n";
    }

    private static boolean belongTogether(PrivateKey key, PublicKey publicKey) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(SIGNATURES.get(publicKey.getAlgorithm()));
        signature.initSign(key);
        byte[] signed = signature.sign();
        signature.initVerify(publicKey);
        return signature.verify(signed);
    }

    private static byte[] read(Path file) throws LaunchException {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new LaunchException("Cannot read " + file + ".", e);
        }
    }
}
