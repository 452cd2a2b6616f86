/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Installs Wayline in each way that docs/install.md gives. The suite takes minutes, and runs only when named. */
package org.wayline.tests.install;
