/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.access;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import javax.servlet.Filter;
import javax.servlet.FilterChain;
import javax.servlet.FilterConfig;
import javax.servlet.ServletException;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.servlet.http.HttpServletResponseWrapper;
import org.apache.shiro.subject.support.DefaultSubjectContext;

/** Checks where a request comes from, then its login with AAA's filter, and then the login's role. */
final class Guard implements Filter {
    private final Filter login;
    private final DefaultLogin defaultLogin;
    private final LauncherKey launcherKey;

    Guard(Filter login, DefaultLogin defaultLogin, LauncherKey launcherKey) {
        this.login = login;
        this.defaultLogin = defaultLogin;
        this.launcherKey = launcherKey;
    }

    @Override
    public void init(FilterConfig config) throws ServletException {
        login.init(config);
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!(request instanceof HttpServletRequest http && response instanceof HttpServletResponse reply)) {
            throw new ServletException("not an HTTP request");
        }
        if (defaultLogin.bars(http)) {
            refuse(reply, Refusal.DEFAULT_LOGIN);
        } else if (launcherKey.admits(http)) {
            chain.doFilter(http, reply);
        } else {
            // A session's cookie would outlast a change of password, and the user's removal.
            http.setAttribute(DefaultSubjectContext.SESSION_CREATION_ENABLED, false);
            login.doFilter(http, new RoleErrors(reply), (loggedIn, ignored) -> {
                if (loggedIn instanceof HttpServletRequest known) {
                    authorize(known, reply, chain);
                }
            });
        }
    }

    @Override
    public void destroy() {
        login.destroy();
    }

    private void authorize(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        var method = request.getMethod();
        var path = request.getRequestURI();
        if (request.isUserInRole(Admins.ROLE)) {
            chain.doFilter(request, response);
            if ("/auth".equals(request.getContextPath()) && !"GET".equals(method)) {
                defaultLogin.review();
            }
        } else if (!path.startsWith(request.getServletContext().getContextPath())) {
            // Jetty chooses the context by the decoded path, in which a key can hold slashes and dots.
            refuse(response, Refusal.readOnly("a path that is spelled in this way"));
        } else if (ReadOnly.rpc(method, path).filter(ReadOnly.REOPTIMIZE::equals).isPresent()) {
            var preview = Preview.of(request);
            if (preview.isPresent()) {
                chain.doFilter(preview.orElseThrow(), response);
            } else {
                refuse(response, Refusal.readOnly("reoptimize, other than in JSON with \"preview\": true,"));
            }
        } else {
            var refusal = ReadOnly.check(method, path, requireNonNullElse(request.getQueryString(), ""));
            if (refusal.isPresent()) {
                refuse(response, refusal.orElseThrow());
            } else {
                chain.doFilter(request, response);
            }
        }
    }

    private static void refuse(HttpServletResponse response, Refusal refusal) throws IOException {
        response.setStatus(HttpServletResponse.SC_FORBIDDEN);
        response.setContentType(Refusal.MEDIA_TYPE);
        response.getOutputStream().write(refusal.body());
    }

    /** For a path that AAA itself keeps to admins, Shiro sends error 401, which says that the password is wrong. */
    private static final class RoleErrors extends HttpServletResponseWrapper {
        RoleErrors(HttpServletResponse response) {
            super(response);
        }

        @Override
        public void sendError(int status) throws IOException {
            if (status == SC_UNAUTHORIZED) {
                refuse(this, Refusal.readOnly("managing users or the cluster"));
            } else {
                super.sendError(status);
            }
        }
    }
}
