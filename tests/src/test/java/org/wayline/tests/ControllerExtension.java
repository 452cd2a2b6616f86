/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Supplies one {@link Controller} for the whole run, in a fresh home and on free ports, and stops it at the end. With
 * {@code WAYLINE_TEST_HOME} and {@code WAYLINE_TEST_PORT} set, it supplies that instance and leaves it running.
 */
public final class ControllerExtension implements ParameterResolver {
    private static final ExtensionContext.Namespace NAMESPACE =
        ExtensionContext.Namespace.create(ControllerExtension.class);

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Controller.class;
    }

    @Override
    public Controller resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return shared(context);
    }

    public static Controller shared(ExtensionContext context) {
        Controller controller = context.getRoot().getStore(NAMESPACE)
            .getOrComputeIfAbsent(Lease.class, key -> Lease.take(), Lease.class).controller();
        // A test that failed between a kill and a start must not take the later ones with it.
        controller.ensureStarted();
        return controller;
    }

    private record Lease(Controller controller, boolean owned) implements AutoCloseable {
        static Lease take() {
            String home = System.getenv("WAYLINE_TEST_HOME");
            String port = System.getenv("WAYLINE_TEST_PORT");
            if (home != null && port != null) {
                return new Lease(new Controller(Path.of(home), Integer.parseInt(port)), false);
            }
            Lease lease = new Lease(Controller.fresh(), true);
            // The controller outlives its starter by design, so an interrupted run would leave it behind.
            Runtime.getRuntime().addShutdownHook(new Thread(lease::close));
            return lease;
        }

        @Override
        public void close() {
            if (owned) {
                controller.stop();
            }
        }
    }
}
