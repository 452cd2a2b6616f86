/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.ui;

import javax.servlet.ServletException;
import org.opendaylight.aaa.web.ServletDetails;
import org.opendaylight.aaa.web.WebContext;
import org.opendaylight.aaa.web.WebContextSecurer;
import org.opendaylight.aaa.web.WebServer;
import org.opendaylight.yangtools.concepts.Registration;

/** Puts the page at {@code /wayline/}, behind RESTCONF's login. */
public final class WebPage implements AutoCloseable {
    private final Registration registration;

    public WebPage(WebServer server, WebContextSecurer securer) throws ServletException {
        var context = WebContext.builder().name("wayline-ui").contextPath("/wayline").supportsSessions(false)
            .addServlet(ServletDetails.builder().servlet(new PageServlet()).addUrlPattern("/*").build());
        securer.requireAuthentication(context, "/*");
        registration = server.registerWebContext(context.build());
    }

    @Override
    public void close() {
        registration.close();
    }
}
