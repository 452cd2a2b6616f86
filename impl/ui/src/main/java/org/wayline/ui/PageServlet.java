/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.ui;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Sends the page's files. Each is tagged by its content, so a browser keeps it until an upgrade changes it. */
final class PageServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    private static final String POLICY =
        "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";
    /** No step starts with a dot, so no path leads out of the page's directory. */
    private static final Pattern FILE = Pattern.compile("(?!.*/\\.)/[\\w./-]+\\.(?<extension>\\w+)");
    private static final Map<String, String> TYPES = Map.of(
        "html", "text/html;charset=utf-8",
        "js", "text/javascript;charset=utf-8",
        "mjs", "text/javascript;charset=utf-8",
        "css", "text/css;charset=utf-8",
        "txt", "text/plain;charset=utf-8",
        "csv", "text/csv;charset=utf-8",
        "json", "application/json",
        "svg", "image/svg+xml",
        "png", "image/png");

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setHeader("Content-Security-Policy", POLICY);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cache-Control", "no-cache");
        var path = request.getPathInfo();
        var file = FILE.matcher("/".equals(path) ? "/index.html" : path);
        var type = file.matches() ? TYPES.get(file.group("extension")) : null;
        try (var content = type == null ? null : PageServlet.class.getResourceAsStream("/web" + file.group())) {
            if (content == null) {
                response.sendError(HttpServletResponse.SC_NOT_FOUND);
            } else {
                send(content.readAllBytes(), type, request, response);
            }
        }
    }

    private static void send(byte[] content, String type, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        var tag = "\"" + Hashing.murmur3_128().hashBytes(content) + "\"";
        response.setHeader("ETag", tag);
        var known = request.getHeader("If-None-Match");
        if (known != null && known.contains(tag)) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
        } else {
            response.setContentType(type);
            response.setContentLength(content.length);
            response.getOutputStream().write(content);
        }
    }
}
