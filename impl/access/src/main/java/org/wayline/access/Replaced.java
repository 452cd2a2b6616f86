/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.access;

import org.osgi.service.component.runtime.ServiceComponentRuntime;

/**
 * Disables the components that the distribution's settings keep from starting. OpenDaylight would wait for them, never
 * count as booted, and so never open the OpenFlow port.
 */
public final class Replaced {
    private static final String MARK = "(replaced-by=wayline-access)";

    private final ServiceComponentRuntime components;

    public Replaced(ServiceComponentRuntime components) {
        this.components = components;
    }

    public void disable() {
        components.getComponentDescriptionDTOs().stream()
            .filter(component -> components.getComponentConfigurationDTOs(component).stream()
                .anyMatch(settings -> settings.properties.containsValue(MARK)))
            .forEach(components::disableComponent);
    }
}
