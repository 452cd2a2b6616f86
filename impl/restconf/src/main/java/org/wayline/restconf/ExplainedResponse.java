/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import javax.servlet.ServletOutputStream;
import javax.servlet.WriteListener;
import javax.servlet.http.HttpServletResponse;
import javax.servlet.http.HttpServletResponseWrapper;

/** Sends the problem with a request's body, if it has one, in place of RESTCONF's own error. */
final class ExplainedResponse extends HttpServletResponseWrapper {
    private final Supplier<Optional<Refusal>> problem;
    private boolean explained;

    ExplainedResponse(HttpServletResponse response, Supplier<Optional<Refusal>> problem) {
        super(response);
        this.problem = problem;
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        if (problem.get().isEmpty()) {
            return super.getOutputStream();
        }
        if (!explained) {
            explained = true;
            problem.get().orElseThrow().send((HttpServletResponse) getResponse());
        }
        return new Discarding();
    }

    private static final class Discarding extends ServletOutputStream {
        @Override
        public void write(int octet) {
            // The explanation has been sent in its place.
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setWriteListener(WriteListener listener) {
            throw new IllegalStateException("the response has been sent already");
        }
    }
}
