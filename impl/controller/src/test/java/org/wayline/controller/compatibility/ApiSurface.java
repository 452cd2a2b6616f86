/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.compatibility;

import com.google.common.reflect.TypeToken;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public and protected types and members of some classes. */
final class ApiSurface {
    private static final Pattern PACKAGE = Pattern.compile("\\b(java\\.(lang|util)|org\\.wayline\\.api)\\.");
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private ApiSurface() {
    }

    static Surface of(List<Class<?>> types) {
        var surface = new Surface();
        types.stream().filter(ApiSurface::isVisible).forEach(type -> add(surface, type));
        return surface;
    }

    private static void add(Surface surface, Class<?> type) {
        var name = shorten(type.getName());
        var facts = surface.add(name, kind(type) + variables(type.getTypeParameters()));
        facts.put("extends", TypeToken.of(type).getTypes().stream().skip(1).map(TypeToken::getType)
            .map(parent -> shorten(parent.getTypeName()).replace(" ", "")).filter(parent -> !parent.contains("java."))
            .sorted().collect(Collectors.joining(" ")));
        flag(facts, "final", Modifier.isFinal(type.getModifiers()));
        flag(facts, "sealed", type.isSealed());
        flag(facts, "abstract", !type.isInterface() && Modifier.isAbstract(type.getModifiers()));

        Stream.of(type.getDeclaredFields()).filter(ApiSurface::isVisible).forEach(field -> modifiers(field,
            surface.add(name + "/" + field.getName(), shorten(field.getGenericType().getTypeName()))));
        Stream.of(type.getDeclaredConstructors()).filter(ApiSurface::isVisible)
            .forEach(constructor -> executable(surface, name + "/new", constructor, "constructor"));
        // What an interface inherits, those who implement it must supply too.
        Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getMethods()).filter(method ->
                type.isInterface() || !method.getDeclaringClass().getName().startsWith("java.")))
            .filter(method -> isVisible(method) && !OF_EVERY_OBJECT.contains(method.getName()))
            .forEach(method -> flag(executable(surface, name + "/" + method.getName(), method,
                    shorten(method.getGenericReturnType().getTypeName())),
                Surface.MANDATORY, Modifier.isAbstract(method.getModifiers()) && !type.isSealed() && !type.isEnum()));
    }

    private static Map<String, String> executable(Surface surface, String name, Executable member, String result) {
        var facts = surface.add(name + "(" + names(member.getGenericParameterTypes()) + ")",
            variables(member.getTypeParameters()) + result);
        if (member.getExceptionTypes().length > 0) {
            facts.put("throws", names(member.getGenericExceptionTypes()));
        }
        flag(facts, "varargs", member.isVarArgs());
        modifiers(member, facts);
        return facts;
    }

    private static void modifiers(Member member, Map<String, String> facts) {
        flag(facts, "public", Modifier.isPublic(member.getModifiers()));
        flag(facts, "static", Modifier.isStatic(member.getModifiers()));
        flag(facts, "final", Modifier.isFinal(member.getModifiers()));
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return "interface";
        }
        if (type.isEnum()) {
            return "enum";
        }
        return type.isRecord() ? "record" : "class";
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass());
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && isVisible(member.getModifiers());
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Stream.of(variables).map(variable -> "<" + variable + " extends " + names(variable.getBounds()) + ">")
            .collect(Collectors.joining());
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(type -> shorten(type.getTypeName())).collect(Collectors.joining(", "));
    }

    private static String shorten(String name) {
        return PACKAGE.matcher(name).replaceAll("");
    }

    private static void flag(Map<String, String> facts, String name, boolean set) {
        if (set) {
            facts.put(name, "");
        }
    }
}
