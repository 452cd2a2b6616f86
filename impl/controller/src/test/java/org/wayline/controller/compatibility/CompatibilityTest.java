/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.compatibility;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.opendaylight.yangtools.binding.meta.YangModelBindingProvider;
import org.opendaylight.yangtools.binding.runtime.spi.BindingRuntimeHelpers;
import org.wayline.api.Names;

/** Holds the YANG models and {@code api} to their baselines. */
class CompatibilityTest {
    private static final Path BASELINES = Path.of("src/test/baselines");
    private static final boolean RENEW = "1".equals(System.getenv("WAYLINE_RENEW_BASELINES"));

    @Test
    void modelsOnlyGrow() throws IOException {
        var models = BindingRuntimeHelpers.createEffectiveModel(ServiceLoader.load(YangModelBindingProvider.class)
            .stream().map(provider -> provider.get().getModuleInfo()).toList());

        YangSurface.of(models.getModules().stream().filter(module -> module.getName().startsWith("wayline-")))
            .check(BASELINES.resolve("yang.txt"), RENEW);
    }

    @Test
    void apiOnlyGrows() throws IOException, URISyntaxException, ClassNotFoundException {
        var built = Path.of(Names.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        var types = new ArrayList<Class<?>>();
        try (var jar = Files.isDirectory(built) ? null : FileSystems.newFileSystem(built)) {
            var root = jar == null ? built : jar.getPath("/");
            try (var files = Files.walk(root.resolve("org/wayline/api"))) {
                for (var file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
                    types.add(Class.forName(root.relativize(file).toString().replaceAll("\\.class$", "")
                        .replace('/', '.'), false, Names.class.getClassLoader()));
                }
            }
        }

        ApiSurface.of(types).check(BASELINES.resolve("api.txt"), RENEW);
    }
}
