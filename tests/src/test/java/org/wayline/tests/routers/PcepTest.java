/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.wayline.tests.ControllerExtension;

/**
 * Marks an {@code *IT} class of the {@code pcep} suite. Its constructor and methods may take the shared controller, so
 * each test has networks and router addresses of its own.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Tag("pcep")
@ExtendWith(ControllerExtension.class)
public @interface PcepTest {
}
