/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.status;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.wayline.api.InvalidInputException;

/** A shared key for HMAC-SHA-256. */
public final class Secret {
    public static final int TAG_BYTES = 32;

    private static final String ALGORITHM = "HmacSHA256";
    private static final int MIN_BYTES = 16;
    private static final int MAX_BYTES = 1024;

    private final SecretKeySpec key;

    public Secret(byte[] bytes) {
        key = new SecretKeySpec(bytes, ALGORITHM);
    }

    /** Reads a key file. White space around the key does not count. */
    public static Secret read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InvalidInputException("there is no key file " + file);
        }
        try (var in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            String text = new String(bytes, StandardCharsets.ISO_8859_1).strip();
            if (text.length() < MIN_BYTES || bytes.length > MAX_BYTES) {
                throw new InvalidInputException("the key file " + file + " must hold " + MIN_BYTES + " to " + MAX_BYTES
                    + " bytes; 'openssl rand -hex 32' makes a key");
            }
            return new Secret(text.getBytes(StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw new InvalidInputException("cannot read the key file " + file + ": " + e, e);
        }
    }

    /** Returns the tag of the parts in a row. The purpose keeps one kind of message from passing for another. */
    public byte[] sign(String purpose, byte[]... parts) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            mac.update((purpose + '\0').getBytes(StandardCharsets.UTF_8));
            for (byte[] part : parts) {
                mac.update(part);
            }
            return mac.doFinal();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every JDK has " + ALGORITHM, e);
        }
    }

    public boolean verifies(byte[] tag, String purpose, byte[]... parts) {
        return MessageDigest.isEqual(tag, sign(purpose, parts));
    }
}
