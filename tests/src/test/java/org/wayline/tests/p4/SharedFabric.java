/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.p4;

import java.time.Duration;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.wayline.lab.Attachment;
import org.wayline.lab.Lab;
import org.wayline.lab.Plan;
import org.wayline.lab.p4.Bmv2;
import org.wayline.lab.p4.Fabric;
import org.wayline.lab.p4.Registration;
import org.wayline.tests.Controller;
import org.wayline.tests.ControllerExtension;

/**
 * Supplies one BMv2 fabric for the whole run, or skips each test if there is no BMv2. The switches A, B, C, D, E and Z
 * have the locators {@code fc00:1::/64} to {@code fc00:6::/64}. Z inserts an SRH, and the others encapsulate.
 * The hosts h5 at B, h6 at D and h7 at Z are kept for service chains.
 *
 * <pre>
 *          .--  2 ms -- B h4 -- 2 Mbit/s --.
 *         /                                 \
 *     h1 A --- 10 ms -- C ------------------ Z h2, h3
 *         \                                 /
 *          '-- 20 ms -- D ======= E -------'
 * </pre>
 */
final class SharedFabric implements ExecutionCondition, ParameterResolver {
    static final long NARROW_KBPS = 2000;

    private static final Plan PLAN = Plan.builder().node("A").node("B").node("C").node("D").node("E").node("Z")
        .link("A", "B", 0, 2000).link("B", "Z", NARROW_KBPS, 0)
        .link("A", "C", 0, 10_000).link("C", "Z", 0, 0)
        .link("A", "D", 0, 20_000).link("D", "E", 0, 0).link("D", "E", 0, 0).link("E", "Z", 0, 0)
        .host("A").host("Z").host("Z").host("B").host("B").host("D").host("Z").build();
    private static final String NETWORK = "bmv2";
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(SharedFabric.class);

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        // Skipping the class as a whole would not name its tests.
        return context.getTestMethod().isPresent() && Bmv2.program().isEmpty()
            ? ConditionEvaluationResult.disabled(Bmv2.MISSING) : ConditionEvaluationResult.enabled("it can run");
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Lease.class;
    }

    @Override
    public Lease resolveParameter(ParameterContext parameter, ExtensionContext context) {
        var controller = ControllerExtension.shared(context);
        return context.getRoot().getStore(NAMESPACE)
            .getOrComputeIfAbsent(Lease.class, key -> Lease.take(controller), Lease.class);
    }

    record Lease(Fabric fabric, P4Network network, Registration registration, Thread onExit) implements AutoCloseable {
        static Lease take(Controller controller) {
            var attachment = new Attachment(controller.port(8181));
            var name = "bmv2-" + attachment.restconfPort();
            // A run that was killed may have left its lab on this controller.
            Registration.withdraw(name);
            Lab.down(name);
            var registration = new Registration(attachment, NETWORK);
            final var fabric = registration.up(name, PLAN);
            // The controller is stopping too by then, and cannot be told.
            var onExit = new Thread(() -> Lab.down(name));
            Runtime.getRuntime().addShutdownHook(onExit);
            var network = new P4Network(controller.restconf(), NETWORK);
            network.change("Z", entry -> entry.with("steering", "insert"));
            return new Lease(fabric, network, registration, onExit);
        }

        void awaitWhole() {
            registration.awaitWhole(fabric, Duration.ofMinutes(1));
        }

        @Override
        public void close() {
            Runtime.getRuntime().removeShutdownHook(onExit);
            fabric.close();
        }
    }
}
