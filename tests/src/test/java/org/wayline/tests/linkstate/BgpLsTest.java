/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.linkstate;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.wayline.tests.ControllerExtension;

/** Marks an {@code *IT} class of the {@code bgp-ls} suite. Its constructor and methods may take the controller. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Tag("bgp-ls")
@ExtendWith(ControllerExtension.class)
public @interface BgpLsTest {
}
