/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.access;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.net.InetSocketAddress;
import java.security.Principal;
import org.opendaylight.aaa.shiro.web.env.AAAShiroWebEnvironment;
import org.opendaylight.netconf.transport.http.AbstractBasicAuthHandler;
import org.opendaylight.netconf.transport.http.AuthHandler;
import org.opendaylight.restconf.server.PrincipalService;

/** The login of OpenDaylight's second RESTCONF server, which takes no servlet filter. It admits admins alone. */
public final class NettyLogin implements PrincipalService {
    private final AAAShiroWebEnvironment shiro;
    private final DefaultLogin defaultLogin;

    public NettyLogin(AAAShiroWebEnvironment shiro, DefaultLogin defaultLogin) {
        this.shiro = shiro;
        this.defaultLogin = defaultLogin;
    }

    @Override
    public AuthHandler<?> create() {
        return new Handler();
    }

    /** Returns none, since nothing behind the login tells one admin from another. */
    @Override
    public Principal acquirePrincipal(HttpHeaders headers) {
        return null;
    }

    /** The result of its login is whether the user is an admin. */
    private final class Handler extends AbstractBasicAuthHandler<Boolean> {
        private Channel channel;

        @Override
        public void handlerAdded(ChannelHandlerContext context) {
            channel = context.channel();
        }

        @Override
        protected Boolean authenticate(String user, String password) {
            return Admins.include(shiro.getSecurityManager(), user, password).orElse(null);
        }

        @Override
        public boolean isAuthorized(HttpRequest request, Boolean admin) {
            return admin && !barred();
        }

        @Override
        protected HttpResponse errorResponse(HttpRequest request, HttpResponseStatus status) {
            var refusal = barred() ? Refusal.DEFAULT_LOGIN : Refusal.readOnly("this port, unlike the web port,");
            var body = HttpResponseStatus.FORBIDDEN.equals(status) ? refusal.body() : new byte[0];
            var response = new DefaultFullHttpResponse(request.protocolVersion(), status, Unpooled.wrappedBuffer(body));
            response.headers().set(super.errorResponse(request, status).headers())
                .set(HttpHeaderNames.CONTENT_TYPE, Refusal.MEDIA_TYPE)
                .setInt(HttpHeaderNames.CONTENT_LENGTH, body.length);
            return response;
        }

        private boolean barred() {
            return !(channel.remoteAddress() instanceof InetSocketAddress client
                && channel.localAddress() instanceof InetSocketAddress server)
                || defaultLogin.bars(client.getAddress(), server.getAddress());
        }
    }
}
