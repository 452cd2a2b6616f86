/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.servlet.Filter;
import javax.servlet.FilterChain;
import javax.servlet.FilterConfig;
import javax.servlet.ServletException;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;

/** Stands in front of RESTCONF, and checks the JSON bodies that are meant for Wayline's RPCs and data. */
public final class InputFilter implements Filter {
    private static final Pattern OURS = Pattern.compile("/(operations|data)/wayline-.+");
    private static final Pattern JSON = Pattern.compile("application/(yang-data\\+)?json.*");

    private final DOMSchemaService schemas;

    public InputFilter(DOMSchemaService schemas) {
        this.schemas = schemas;
    }

    @Override
    public void init(FilterConfig config) {
        // It has no settings.
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request instanceof HttpServletRequest http && response instanceof HttpServletResponse reply
                && JSON.matcher(requireNonNullElse(http.getContentType(), "")).matches()) {
            var path = http.getRequestURI().substring(http.getContextPath().length());
            if (OURS.matcher(path).matches()) {
                var steps = Stream.of(path.substring(1).split("/"))
                    .map(step -> step.replaceFirst("=.*", "").replaceFirst("%3[aA]", ":")).toList();
                var checked = new CheckedRequest(http,
                    body -> new BodyCheck(schemas.getGlobalContext()).problem(http.getMethod(), steps, body));
                chain.doFilter(checked, new ExplainedResponse(reply, checked::problem));
                return;
            }
        }
        chain.doFilter(request, response);
    }

    @Override
    public void destroy() {
        // It holds nothing.
    }
}
