/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.access;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import com.google.common.net.InetAddresses;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.function.Supplier;
import javax.servlet.ServletRequest;
import org.opendaylight.aaa.api.AuthenticationException;
import org.opendaylight.aaa.api.IIDMStore;
import org.opendaylight.aaa.api.PasswordCredentialAuth;
import org.opendaylight.aaa.api.PasswordCredentials;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the controller to this machine for as long as admin/admin works. */
public final class DefaultLogin {
    private static final Logger LOG = LoggerFactory.getLogger(DefaultLogin.class);
    private static final Set<InetAddress> THIS_MACHINE =
        Set.of(InetAddresses.forString("127.0.0.1"), InetAddresses.forString("::1"));

    private final PasswordCredentialAuth users;
    private final Path mark;
    private volatile Supplier<Boolean> works;

    public DefaultLogin(PasswordCredentialAuth users, String dataDirectory) {
        this.users = users;
        mark = Path.of(dataDirectory, "wayline-password-changed");
        works = cached();
    }

    /** Tries the login anew, and leaves the answer for the start scripts, which cannot read the users' database. */
    public synchronized void review() {
        works = cached();
        try {
            if (works.get()) {
                Files.deleteIfExists(mark);
            } else {
                Files.writeString(mark, "The login admin/admin does not work.\n");
            }
        } catch (IOException e) {
            LOG.warn("Could not update {}", mark, e);
        }
    }

    boolean bars(ServletRequest request) {
        return bars(address(request.getRemoteAddr()), address(request.getLocalAddr()));
    }

    /** Tells whether a connection between these addresses is to be refused. */
    boolean bars(InetAddress client, InetAddress server) {
        return !(client.isLoopbackAddress() && THIS_MACHINE.contains(server)) && works.get();
    }

    /** A wrong password costs a slow hash, too much for each request. */
    private Supplier<Boolean> cached() {
        return Suppliers.memoizeWithExpiration(this::attempt, Duration.ofSeconds(5));
    }

    private boolean attempt() {
        try {
            return users.authenticate(new Login("admin", "admin", IIDMStore.DEFAULT_DOMAIN)) != null;
        } catch (AuthenticationException e) {
            return false;
        }
    }

    private static InetAddress address(String text) {
        return InetAddresses.forString(CharMatcher.anyOf("[]").trimFrom(text).replaceFirst("%.*", ""));
    }

    private record Login(String username, String password, String domain) implements PasswordCredentials {
    }
}
