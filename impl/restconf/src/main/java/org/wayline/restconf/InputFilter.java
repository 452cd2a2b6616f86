/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.servlet.AsyncEvent;
import javax.servlet.AsyncListener;
import javax.servlet.Filter;
import javax.servlet.FilterChain;
import javax.servlet.FilterConfig;
import javax.servlet.ServletException;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;

/** Stands in front of RESTCONF. It limits each client's rate, and checks the bodies that are meant for Wayline. */
public final class InputFilter implements Filter {
    private static final String RATE_PROPERTY = "wayline.requests-per-second";
    private static final int USUAL_RATE = 10_000;
    private static final int MOST_DISCARDED = 1 << 20;
    private static final Pattern OURS = Pattern.compile("/(operations|data)/wayline-.+");
    /** A write to the whole datastore may hold Wayline's data too. */
    private static final Pattern ROOT = Pattern.compile("/data/?");
    private static final Pattern STORED = Pattern.compile("/data.*|/operations/[^:%]+(:|%3[aA])create-.*");
    private static final Pattern JSON = Pattern.compile("application/(yang-data\\+)?json.*");
    private static final Pattern XML = Pattern.compile("[^;]*xml.*");

    private final RateLimit rate =
        new RateLimit(Math.max(1, Integer.getInteger(RATE_PROPERTY, USUAL_RATE)), System::nanoTime);
    private final Room room = new Room();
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
        if (request instanceof HttpServletRequest http && response instanceof HttpServletResponse reply) {
            var tooFast = rate.admit(http.getRemoteAddr());
            if (tooFast.isPresent()) {
                CheckedRequest.discard(http.getInputStream(), MOST_DISCARDED);
                tooFast.orElseThrow().send(reply);
                return;
            }
            var path = http.getRequestURI().substring(http.getContextPath().length());
            if (OURS.matcher(path).matches() || ROOT.matcher(path).matches()) {
                pass(http, reply, chain, path);
                return;
            }
        }
        chain.doFilter(request, response);
    }

    @Override
    public void destroy() {
        // It holds nothing.
    }

    private void pass(HttpServletRequest request, HttpServletResponse response, FilterChain chain, String path)
            throws IOException, ServletException {
        var share = room.new Share();
        var checked = new CheckedRequest(request, share, body -> problem(request, path, body));
        try {
            chain.doFilter(checked, new ExplainedResponse(response, checked::problem));
        } finally {
            // What was made of the body lives until the answer, which may come from another thread.
            if (request.isAsyncStarted()) {
                request.getAsyncContext().addListener(new Releasing(share));
            } else {
                share.release();
            }
        }
    }

    private Optional<Refusal> problem(HttpServletRequest request, String path, Body body) {
        if (body.size() == 0) {
            return Optional.empty();
        }
        var type = requireNonNullElse(request.getContentType(), "").toLowerCase(Locale.ROOT);
        var shape = new BodyShape(STORED.matcher(path).matches()).problem(body, XML.matcher(type).matches());
        if (shape.isPresent() || !JSON.matcher(type).matches() || ROOT.matcher(path).matches()) {
            return shape;
        }
        var steps = Stream.of(path.substring(1).split("/"))
            .map(step -> step.replaceFirst("=.*", "").replaceFirst("%3[aA]", ":")).toList();
        return new BodyCheck(schemas.getGlobalContext()).problem(request.getMethod(), steps, body.text())
            .map(Refusal::invalid);
    }

    private record Releasing(Room.Share share) implements AsyncListener {
        @Override
        public void onComplete(AsyncEvent event) {
            share.release();
        }

        @Override
        public void onTimeout(AsyncEvent event) {
            // Completion follows.
        }

        @Override
        public void onError(AsyncEvent event) {
            // Completion follows.
        }

        @Override
        public void onStartAsync(AsyncEvent event) {
            event.getAsyncContext().addListener(this);
        }
    }
}
