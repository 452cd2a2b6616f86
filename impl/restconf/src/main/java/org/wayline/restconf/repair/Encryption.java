/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf.repair;

import org.osgi.framework.BundleContext;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Restarts the component that makes AAA's encryption service, until that service has appeared. The component ignores
 * its settings if they arrive before its constructor has returned, and then logins and RESTCONF never come up.
 */
final class Encryption {
    static final String SERVICE = "org.opendaylight.aaa.encrypt.AAAEncryptionService";
    static final String COMPONENT = "org.opendaylight.aaa.encrypt.impl.OSGiEncryptionServiceConfigurator";

    private static final Logger LOG = LoggerFactory.getLogger(Encryption.class);

    private final BundleContext bundle;
    private final ServiceComponentRuntime components;
    private boolean appeared;

    Encryption(BundleContext bundle, ServiceComponentRuntime components) {
        this.bundle = bundle;
        this.components = components;
    }

    void check() {
        appeared = appeared || bundle.getServiceReference(SERVICE) != null;
        if (appeared) {
            return;
        }
        for (var component : components.getComponentDescriptionDTOs()) {
            if (COMPONENT.equals(component.name) && components.isComponentEnabled(component)) {
                LOG.warn("AAA's encryption service has not come up, so it is started again");
                components.disableComponent(component).onResolve(() -> components.enableComponent(component));
            }
        }
    }
}
