/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Optional;
import java.util.function.Function;
import javax.servlet.ReadListener;
import javax.servlet.ServletInputStream;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletRequestWrapper;

/**
 * Checks its body when RESTCONF first asks for it, which is after the login. In place of a bad body RESTCONF gets
 * broken JSON, which it refuses with status 400.
 */
final class CheckedRequest extends HttpServletRequestWrapper {
    private static final int MOST_MEBIBYTES = 256;

    private final Function<Reader, Optional<String>> check;
    private Optional<Body> body = Optional.empty();
    private volatile Optional<String> problem = Optional.empty();

    CheckedRequest(HttpServletRequest request, Function<Reader, Optional<String>> check) {
        super(request);
        this.check = check;
    }

    Optional<String> problem() {
        return problem;
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        if (body.isEmpty()) {
            var bytes = super.getInputStream().readNBytes((MOST_MEBIBYTES << 20) + 1);
            problem = bytes.length > MOST_MEBIBYTES << 20
                ? Optional.of("the request is larger than " + MOST_MEBIBYTES + " MiB")
                : check.apply(new InputStreamReader(new ByteArrayInputStream(bytes), UTF_8));
            body = Optional.of(new Body(problem.isPresent() ? "{".getBytes(UTF_8) : bytes));
        }
        return body.orElseThrow();
    }

    private static final class Body extends ServletInputStream {
        private final ByteArrayInputStream bytes;

        Body(byte[] bytes) {
            this.bytes = new ByteArrayInputStream(bytes);
        }

        @Override
        public int read() {
            return bytes.read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            return bytes.read(buffer, offset, length);
        }

        @Override
        public boolean isFinished() {
            return bytes.available() == 0;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {
            throw new IllegalStateException("the body has been read already");
        }
    }
}
