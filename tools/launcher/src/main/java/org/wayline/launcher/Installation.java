/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Copies a built distribution into a home, so that the controller runs apart from the build's directories.
 *
 * <p>The home remembers the checksum of each file as it was shipped. That tells a settings file which the operator has
 * edited, and which stays, from one that is merely old. Files never shipped, such as the datastore, are not touched.
 */
record Installation(Path distribution, Path home) {
    private static final String SHIPPED = ".shipped";
    private static final String ABSENT = "absent";
    /** An unpacked archive holds more than these: the manual, a home, perhaps the data of a Karaf that ran in it. */
    private static final List<String> PARTS =
        List.of("LICENSE", "bin", "configuration", "deploy", "etc", "lib", "system");

    /** Brings the home up to date, and returns the edited settings whose new defaults now lie beside them. */
    List<Path> update() throws IOException, LaunchException {
        if (!Files.isRegularFile(distribution.resolve("bin/karaf"))) {
            throw new LaunchException("There is no distribution in " + distribution + ". Run ./wayline build.");
        }
        Properties before = PropertyFiles.read(home.resolve(SHIPPED));
        Map<String, String> now = checksums(distribution);
        Set<String> names = new TreeSet<>(now.keySet());
        names.addAll(before.stringPropertyNames());

        List<Path> conflicts = new ArrayList<>();
        for (String name : names) {
            String shipped = before.getProperty(name, ABSENT);
            String wanted = now.getOrDefault(name, ABSENT);
            Path target = home.resolve(name);
            String present = checksum(home, name);
            if (present.equals(wanted)) {
                continue;
            }
            boolean edited = isSetting(name) && !present.equals(shipped) && !present.equals(ABSENT);
            if (edited) {
                if (!wanted.equals(shipped) && !wanted.equals(ABSENT)) {
                    copy(name, name + ".new");
                    conflicts.add(target);
                }
            } else if (wanted.equals(ABSENT)) {
                Files.delete(target);
            } else {
                copy(name, name);
            }
        }
        PropertyFiles.write(home.resolve(SHIPPED), now);
        return conflicts;
    }

    /** Deletes Karaf's copies of bundles and settings, which would hide a new build, or be torn after a crash. */
    void clearCaches() throws IOException {
        for (Path cache : List.of(home.resolve("data/cache"), home.resolve("data/tmp"))) {
            if (Files.exists(cache)) {
                try (Stream<Path> files = Files.walk(cache)) {
                    for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(file);
                    }
                }
            }
        }
    }

    /** Whether the distribution holds bundles that the home does not have yet. */
    boolean isBehind() throws IOException {
        Properties shipped = PropertyFiles.read(home.resolve(SHIPPED));
        return Files.isDirectory(distribution) && checksums(distribution).entrySet().stream()
            .anyMatch(file -> file.getKey().endsWith(".jar") && !file.getValue().equals(shipped.get(file.getKey())));
    }

    private static boolean isSetting(String name) {
        return name.startsWith("etc/") || name.startsWith("configuration/") || name.equals("bin/setenv");
    }

    private void copy(String name, String targetName) throws IOException {
        Path target = home.resolve(targetName);
        Files.createDirectories(target.resolveSibling(""));
        Files.copy(distribution.resolve(name), target, StandardCopyOption.REPLACE_EXISTING);
    }

    private static Map<String, String> checksums(Path directory) throws IOException {
        Map<String, String> checksums = new HashMap<>();
        for (Path part : PARTS.stream().map(directory::resolve).filter(Files::exists).toList()) {
            try (Stream<Path> files = Files.walk(part)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String name = directory.relativize(file).toString();
                    checksums.put(name, checksum(directory, name));
                }
            }
        }
        // It belongs to the archive, and would not find its tools from a home.
        checksums.remove("bin/wayline");
        return checksums;
    }

    private static String checksum(Path directory, String name) throws IOException {
        Path file = directory.resolve(name);
        if (!Files.exists(file)) {
            return ABSENT;
        }
        byte[] bytes = Files.readAllBytes(file);
        int length = bytes.length;
        // Karaf adds a last newline to the settings that it reads, which is no edit.
        while (isSetting(name) && length > 0 && bytes[length - 1] == '\n') {
            length--;
        }
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return length + "-" + crc.getValue();
    }
}
