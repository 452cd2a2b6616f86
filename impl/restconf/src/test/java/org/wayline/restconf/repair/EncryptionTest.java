/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf.repair;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.RETURNS_DEFAULTS;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.util.promise.Deferred;
import org.osgi.util.promise.PromiseFactory;

class EncryptionTest {
    private final BundleContext bundle = mock(BundleContext.class, RETURNS_DEFAULTS);
    private final ServiceComponentRuntime components = mock(ServiceComponentRuntime.class, RETURNS_DEFAULTS);
    private final ComponentDescriptionDTO configurator = new ComponentDescriptionDTO();
    private final ComponentDescriptionDTO other = new ComponentDescriptionDTO();
    private final Deferred<Void> disabled = new PromiseFactory(PromiseFactory.inlineExecutor()).deferred();
    private final Encryption repair = new Encryption(bundle, components);

    @BeforeEach
    void install() {
        configurator.name = Encryption.COMPONENT;
        other.name = "other";
        doReturn(List.of(other, configurator)).when(components).getComponentDescriptionDTOs();
        doReturn(true).when(components).isComponentEnabled(any());
        doReturn(disabled.getPromise()).when(components).disableComponent(any());
    }

    @Test
    void componentIsStartedAgainOnceItHasStopped() {
        repair.check();
        verify(components).disableComponent(configurator);
        verify(components, never()).disableComponent(other);
        verify(components, never()).enableComponent(any());

        disabled.resolve(null);
        verify(components).enableComponent(configurator);
    }

    @Test
    void serviceThatHasAppearedIsLeftAloneEvenIfItGoes() {
        doReturn(mock(ServiceReference.class), (Object) null).when(bundle).getServiceReference(Encryption.SERVICE);

        repair.check();
        repair.check();

        verify(components, never()).disableComponent(any());
    }

    @Test
    void componentThatAnOperatorDisabledStaysSo() {
        doReturn(false).when(components).isComponentEnabled(configurator);

        repair.check();

        verify(components, never()).disableComponent(any());
    }
}
