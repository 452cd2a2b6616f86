/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.access;

import java.io.IOException;
import java.nio.file.Path;
import org.opendaylight.aaa.shiro.filters.AAAShiroFilter;
import org.opendaylight.aaa.shiro.web.env.AAAShiroWebEnvironment;
import org.opendaylight.aaa.web.FilterDetails;
import org.opendaylight.aaa.web.WebContext;
import org.opendaylight.aaa.web.WebContextSecurer;

/** Gives a {@link Guard} to everything on the web port that asks for a login. */
public final class Securer implements WebContextSecurer {
    private final AAAShiroWebEnvironment shiro;
    private final DefaultLogin defaultLogin;
    private final LauncherKey launcherKey;

    public Securer(AAAShiroWebEnvironment shiro, DefaultLogin defaultLogin, String dataDirectory) throws IOException {
        this.shiro = shiro;
        this.defaultLogin = defaultLogin;
        launcherKey = new LauncherKey(Path.of(dataDirectory));
    }

    @Override
    public void requireAuthentication(WebContext.Builder context, boolean asyncSupported, String... urlPatterns) {
        var filter = FilterDetails.builder().asyncSupported(asyncSupported)
            .filter(new Guard(new AAAShiroFilter(shiro), defaultLogin, launcherKey));
        for (var pattern : urlPatterns) {
            filter = filter.addUrlPattern(pattern);
        }
        context.addFilter(filter.build());
    }
}
