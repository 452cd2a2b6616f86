/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks an {@code *IT} class of the {@code openflow} suite. Its constructor and methods may take the shared
 * {@link Controller}, the shared {@code Lab} that {@link SharedLab} describes, and the {@code LiveNetwork}. Before each
 * test the lab is as planned, and the controller shows all of it, without intents.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Tag("openflow")
@ExtendWith({ControllerExtension.class, SharedLab.class})
public @interface OpenFlowTest {
}
