/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.ecosystem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Collection;
import java.util.Properties;
import java.util.UUID;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.wayline.tests.Controller;

/** Reaches a running controller's shell by deploying a {@link ConsoleProbe} for a moment. */
final class Console {
    private Console() {
    }

    /** Returns what the shell printed for each line. */
    static Properties type(Controller controller, Collection<String> lines) throws IOException {
        var name = "console-probe-" + UUID.randomUUID();
        var packed = controller.home().resolve("data/tmp/" + name + ".jar");
        var answers = controller.home().resolve("data/tmp/" + name + ".properties");
        var deployed = Files.createDirectories(controller.home().resolve("deploy")).resolve(name + ".jar");
        var entry = ConsoleProbe.class.getName().replace('.', '/') + ".class";
        try (var jar = new JarOutputStream(Files.newOutputStream(packed), manifest(name, answers));
                var code = ConsoleProbe.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            code.transferTo(jar);
            jar.putNextEntry(new JarEntry(ConsoleProbe.LINES));
            jar.write(String.join("\n", lines).getBytes(UTF_8));
        }
        Files.move(packed, deployed, StandardCopyOption.ATOMIC_MOVE);
        try {
            await().atMost(Duration.ofMinutes(1)).until(() -> Files.exists(answers));
            try (var in = Files.newInputStream(answers)) {
                var printed = new Properties();
                printed.load(in);
                return printed;
            }
        } finally {
            Files.delete(deployed);
        }
    }

    private static Manifest manifest(String name, Path answers) {
        var manifest = new Manifest();
        var headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", name);
        headers.putValue("Bundle-Activator", ConsoleProbe.class.getName());
        headers.putValue("Import-Package",
            "org.osgi.framework,org.apache.karaf.shell.api.console,org.apache.karaf.shell.support.parsing");
        headers.putValue(ConsoleProbe.ANSWERS, answers.toString());
        return manifest;
    }
}
