/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests;

import java.util.List;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.wayline.lab.Attachment;
import org.wayline.lab.Lab;
import org.wayline.lab.Plan;
import org.wayline.lab.system.Site;

/**
 * Supplies one lab for the whole run. Its switches A, B, C, D, E and Z are {@code openflow:1} to {@code openflow:6}.
 *
 * <pre>
 *            .-- 2 ms -- B ---------------.
 *           /            | 50 ms           \
 *   h1, h4 A --- 2 ms -- C h5 ------------- Z h2
 *           \                              /
 *            '-- 10 ms - D h3 ---- E -----'
 *                           5 Mbit/s
 * </pre>
 *
 * <p>The link from D to E is shaped at its ports, whose counters therefore miss its congestion.
 */
public final class SharedLab implements ParameterResolver, BeforeEachCallback {
    public static final long SLOW_LINK_KBPS = 5000;

    private static final Plan PLAN = Plan.builder().node("A").node("B").node("C").node("D").node("E").node("Z")
        .link("A", "B", 0, 2000).link("B", "Z", 0, 0)
        .link("A", "C", 0, 2000).link("C", "Z", 0, 0)
        .link("A", "D", 0, 10_000).linkShapedAtPort("D", "E", SLOW_LINK_KBPS, 0).link("E", "Z", 0, 0)
        .link("B", "C", 0, 50_000)
        .host("A").host("Z").host("D").host("A").host("C").build();
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(SharedLab.class);

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return List.of(Lab.class, LiveNetwork.class).contains(parameter.getParameter().getType());
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        var lease = lease(context);
        return parameter.getParameter().getType() == Lab.class ? lease.lab() : lease.network();
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        var lease = lease(context);
        lease.lab().restore();
        lease.network().reset();
    }

    private static Lease lease(ExtensionContext context) {
        var controller = ControllerExtension.shared(context);
        return context.getRoot().getStore(NAMESPACE)
            .getOrComputeIfAbsent(Lease.class, key -> Lease.take(controller), Lease.class);
    }

    private record Lease(Lab lab, LiveNetwork network, Thread onExit) implements AutoCloseable {
        static Lease take(Controller controller) {
            var attachment = new Attachment(controller.port(FreePorts.RESTCONF));
            var name = "test-" + attachment.restconfPort();
            // A run that was killed may have left its lab on this controller.
            Lab.down(name);
            var lab = Lab.up(name, PLAN, attachment);
            var onExit = new Thread(() -> {
                try {
                    lab.close();
                } finally {
                    // The controller is stopping too, and takes its overrides with it.
                    new Site(name).release();
                }
            });
            Runtime.getRuntime().addShutdownHook(onExit);
            return new Lease(lab, new LiveNetwork(controller.restconf(), lab, attachment), onExit);
        }

        @Override
        public void close() {
            Runtime.getRuntime().removeShutdownHook(onExit);
            lab.close();
        }
    }
}
