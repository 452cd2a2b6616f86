/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.runtime;

import java.nio.file.Path;
import java.util.Optional;
import org.wayline.api.InvalidInputException;

/**
 * The PEM files of one end of a TLS session. They are read at each connection.
 *
 * @param authority the certificates that the other end's must be signed by
 * @param certificate this end's certificate, which a client needs only if the switch asks for one
 * @param key its private key, in unencrypted PKCS #8
 */
public record Tls(Path authority, Optional<Path> certificate, Optional<Path> key) {
    public Tls {
        if (certificate.isPresent() != key.isPresent()) {
            throw new InvalidInputException("tls: a certificate and its key must be given together");
        }
    }
}
