/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import javax.servlet.http.HttpServletRequest;
import org.jolokia.osgi.security.Authenticator;
import org.opendaylight.aaa.shiro.web.env.AAAShiroWebEnvironment;

/** The login of {@code /jolokia}, which AAA brings along. JMX can change everything, so it admits admins alone. */
public final class JolokiaLogin implements Authenticator {
    private static final String BASIC = "Basic ";

    private final AAAShiroWebEnvironment shiro;
    private final DefaultLogin defaultLogin;

    public JolokiaLogin(AAAShiroWebEnvironment shiro, DefaultLogin defaultLogin) {
        this.shiro = shiro;
        this.defaultLogin = defaultLogin;
    }

    @Override
    public boolean authenticate(HttpServletRequest request) {
        var header = request.getHeader("Authorization");
        if (header == null || !header.startsWith(BASIC) || defaultLogin.bars(request)) {
            return false;
        }
        try {
            var login = new String(Base64.getDecoder().decode(header.substring(BASIC.length())), UTF_8).split(":", 2);
            return login.length == 2 && Admins.include(shiro.getSecurityManager(), login[0], login[1]).orElse(false);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
