/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.metrics;

import static java.util.Objects.requireNonNullElse;

import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPOutputStream;
import javax.servlet.Servlet;
import javax.servlet.ServletConfig;
import javax.servlet.ServletException;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.opendaylight.aaa.web.WebContextSecurer;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.RpcService;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.GetStatistics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers a scrape in Prometheus' text format. */
public final class MetricsServlet implements Servlet {
    private static final Logger LOG = LoggerFactory.getLogger(MetricsServlet.class);

    private final Login login;
    private final Scraper scraper;
    private volatile ServletConfig settings;

    public MetricsServlet(WebContextSecurer securer, DataBroker broker, RpcService rpcs) {
        login = new Login(securer);
        scraper = new Scraper(broker, rpcs.getRpc(GetStatistics.class));
    }

    @Override
    public void init(ServletConfig config) throws ServletException {
        settings = config;
        login.init(config.getServletContext());
    }

    @Override
    public void service(ServletRequest request, ServletResponse response) throws IOException, ServletException {
        login.guard(request, response, (in, out) -> {
            if (in instanceof HttpServletRequest question && out instanceof HttpServletResponse reply) {
                answer(question, reply);
            }
        });
    }

    @Override
    public ServletConfig getServletConfig() {
        return settings;
    }

    @Override
    public String getServletInfo() {
        return "Wayline's metrics";
    }

    @Override
    public void destroy() {
        login.destroy();
    }

    private void answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (!List.of("GET", "HEAD").contains(request.getMethod())) {
            response.setHeader("Allow", "GET, HEAD");
            response.sendError(HttpServletResponse.SC_METHOD_NOT_ALLOWED);
            return;
        }
        try {
            send(scraper.scrape(), requireNonNullElse(request.getHeader("Accept-Encoding"), "").contains("gzip"),
                response);
        } catch (ExecutionException | TimeoutException e) {
            LOG.warn("Could not read the metrics", e);
            response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE, "The datastore does not answer");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE, "The controller is stopping");
        }
    }

    private static void send(MetricSnapshots metrics, boolean zipped, HttpServletResponse response) throws IOException {
        response.setContentType(PrometheusTextFormatWriter.CONTENT_TYPE);
        response.setHeader("Cache-Control", "no-store");
        response.setHeader("X-Content-Type-Options", "nosniff");
        if (zipped) {
            response.setHeader("Content-Encoding", "gzip");
        }
        try (var body = zipped ? new GZIPOutputStream(response.getOutputStream()) : response.getOutputStream()) {
            PrometheusTextFormatWriter.create().write(body, metrics);
        }
    }
}
