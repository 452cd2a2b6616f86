/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.metrics;

import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import javax.servlet.FilterChain;
import javax.servlet.FilterConfig;
import javax.servlet.ServletContext;
import javax.servlet.ServletException;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import org.opendaylight.aaa.web.FilterDetails;
import org.opendaylight.aaa.web.WebContext;
import org.opendaylight.aaa.web.WebContextSecurer;

/**
 * RESTCONF's login, for a servlet at the server's root. AAA's web server cannot put one there, and in a context of its
 * own {@code /metrics} would be a redirect. So the servlet runs AAA's filters itself.
 */
final class Login {
    /** A scraper keeps no cookies, so each scrape would leave a session behind. */
    private static final String SHIRO_SESSIONS =
        "org.apache.shiro.subject.support.DefaultSubjectContext.SESSION_CREATION_ENABLED";

    private final List<FilterDetails> filters;

    Login(WebContextSecurer securer) {
        var context = WebContext.builder().name("wayline-metrics").contextPath("/metrics");
        securer.requireAuthentication(context, "/*");
        filters = context.build().filters();
    }

    void init(ServletContext context) throws ServletException {
        for (var details : filters) {
            details.filter().init(new Settings(details, context));
        }
    }

    /** Passes a request on if its login is good, and else refuses it. */
    void guard(ServletRequest request, ServletResponse response, FilterChain target)
            throws IOException, ServletException {
        request.setAttribute(SHIRO_SESSIONS, false);
        var chain = target;
        for (var details : filters.reversed()) {
            var rest = chain;
            chain = (in, out) -> details.filter().doFilter(in, out, rest);
        }
        chain.doFilter(request, response);
    }

    void destroy() {
        filters.forEach(details -> details.filter().destroy());
    }

    private record Settings(FilterDetails details, ServletContext getServletContext) implements FilterConfig {
        @Override
        public String getFilterName() {
            return details.name();
        }

        @Override
        public String getInitParameter(String name) {
            return details.initParams().get(name);
        }

        @Override
        public Enumeration<String> getInitParameterNames() {
            return Collections.enumeration(details.initParams().keySet());
        }
    }
}
