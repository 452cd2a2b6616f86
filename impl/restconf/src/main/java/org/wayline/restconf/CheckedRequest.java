/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Function;
import javax.servlet.ReadListener;
import javax.servlet.ServletInputStream;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletRequestWrapper;

/**
 * Checks its body when RESTCONF first asks for it, which is after the login. In place of a bad body RESTCONF gets
 * broken text, which it refuses.
 */
final class CheckedRequest extends HttpServletRequestWrapper {
    /** Many clients read no answer until they have sent all. One that sends more than this is cut off. */
    private static final long MOST_DISCARDED = 1L << 30;

    private final Room.Share share;
    private final Function<Body, Optional<Refusal>> check;
    private Optional<Replay> replay = Optional.empty();
    private volatile Optional<Refusal> problem = Optional.empty();

    CheckedRequest(HttpServletRequest request, Room.Share share, Function<Body, Optional<Refusal>> check) {
        super(request);
        this.share = share;
        this.check = check;
    }

    /** Reads up to so many bytes of a body that is refused, and keeps none. */
    static void discard(InputStream in, long most) throws IOException {
        var buffer = new byte[8192];
        long left = most;
        for (int count = 0; count >= 0 && left > 0; count = in.read(buffer)) {
            left -= count;
        }
    }

    Optional<Refusal> problem() {
        return problem;
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        if (replay.isEmpty()) {
            var accepted = accepted();
            if (accepted.isEmpty()) {
                share.release();
                discard(super.getInputStream(), MOST_DISCARDED);
            }
            replay = Optional.of(new Replay(accepted.orElseGet(() -> new ByteArrayInputStream("{".getBytes(UTF_8)))));
        }
        return replay.orElseThrow();
    }

    private Optional<InputStream> accepted() throws IOException {
        var body = new Body();
        problem = body.read(super.getInputStream(), getContentLengthLong(), share).or(() -> check.apply(body));
        return problem.isPresent() ? Optional.empty() : Optional.of(body.open());
    }

    private static final class Replay extends ServletInputStream {
        private final InputStream bytes;
        private boolean finished;

        Replay(InputStream bytes) {
            this.bytes = bytes;
        }

        @Override
        public int read() throws IOException {
            return noteEnd(bytes.read());
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            return noteEnd(bytes.read(buffer, offset, length));
        }

        @Override
        public boolean isFinished() {
            return finished;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {
            throw new IllegalStateException("the body has been read already");
        }

        private int noteEnd(int result) {
            finished = result < 0;
            return result;
        }
    }
}
