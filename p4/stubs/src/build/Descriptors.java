/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorSet;
import com.google.protobuf.Descriptors.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import p4.v1.P4RuntimeOuterClass;

/** Writes P4Runtime's schema as protoc reads it. Its published classes do not run on today's protobuf. */
final class Descriptors {
    public static void main(String[] arguments) throws IOException {
        var files = new LinkedHashSet<FileDescriptorProto>();
        collect(P4RuntimeOuterClass.getDescriptor(), files);
        Files.write(Path.of(arguments[0]), FileDescriptorSet.newBuilder().addAllFile(files).build().toByteArray());
    }

    private static void collect(FileDescriptor file, Set<FileDescriptorProto> files) {
        file.getDependencies().forEach(dependency -> collect(dependency, files));
        files.add(file.toProto());
    }
}
