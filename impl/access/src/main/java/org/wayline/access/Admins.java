/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.access;

import java.util.Optional;
import org.apache.shiro.authc.AuthenticationException;
import org.apache.shiro.authc.UsernamePasswordToken;
import org.apache.shiro.mgt.SecurityManager;

/** Asks Shiro about a login, for the servers that do not pass through its filter. */
final class Admins {
    static final String ROLE = "admin";

    private Admins() {
    }

    /** Tells whether a login is an admin's. A wrong one gets no answer. */
    static Optional<Boolean> include(SecurityManager shiro, String user, String password) {
        try {
            var account = shiro.authenticate(new UsernamePasswordToken(user, password));
            return Optional.of(shiro.hasRole(account.getPrincipals(), ROLE));
        } catch (AuthenticationException e) {
            return Optional.empty();
        }
    }
}
