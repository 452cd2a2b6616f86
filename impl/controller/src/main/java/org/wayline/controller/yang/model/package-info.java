/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Mappers between the generated bindings and the controller's own values, and the paths of the data tree. */
package org.wayline.controller.yang.model;
