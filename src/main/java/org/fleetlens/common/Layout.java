package org.fleetlens.common;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a {@link Copier} treats the objects of one class. */
record Layout(
        Kind kind,
        List<Field> references,
        List<Field> primitives,
        @Nullable Constructor<?> constructor) {
    enum Kind {
        /** It cannot change. */
        SHARED,
        ARRAY,
        /** A record or a lambda, which gets its fields through its constructor. */
        BUILT,
        /** An object whose fields are set one by one. */
        FILLED,
        /** One of the platform's classes, or one that hashes objects: it is copied through its methods. */
        OPAQUE
    }

    private static final Set<Class<?>> VALUES = Set.of(
            String.class,
            Integer.class,
            Long.class,
            Double.class,
            Float.class,
            Short.class,
            Byte.class,
            Character.class,
            Boolean.class,
            Class.class,
            Object.class,
            OptionalInt.class,
            OptionalDouble.class,
            OptionalLong.class);
    private static final ClassValue<Layout> KNOWN = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
            return study(type);
        }
    };

    static Layout of(Class<?> type) {
        return KNOWN.get(type);
    }

    private static Layout study(Class<?> type) {
        if (VALUES.contains(type) || Enum.class.isAssignableFrom(type) || type.isAnnotationPresent(Immutable.class)) {
            return only(Kind.SHARED);
        }
        if (type.isArray()) {
            return only(Kind.ARRAY);
        }
        List<Field> fields = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Stream.of(each.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .toList();
        if (fields.isEmpty()) {
            return only(Kind.SHARED);
        }
        if (type.getName().matches("it\\.unimi\\.dsi\\.fastutil\\.objects\\..*Hash(Set|Map)")
                || !fields.stream().allMatch(Field::trySetAccessible)) {
            return only(Kind.OPAQUE);
        }
        if (type.isRecord() || type.isHidden()) {
            return built(type, fields);
        }
        return new Layout(
                Kind.FILLED,
                fields.stream().filter(field -> !field.getType().isPrimitive()).toList(),
                fields.stream().filter(field -> field.getType().isPrimitive()).toList(),
                null);
    }

    /** The constructor takes the fields in their order. */
    private static Layout built(Class<?> type, List<Field> fields) {
        if (fields.stream().allMatch(field -> field.getType().isPrimitive())) {
            return only(Kind.SHARED);
        }
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(
                    fields.stream().map(Field::getType).toArray(Class<?>[]::new));
            return constructor.trySetAccessible()
                    ? new Layout(Kind.BUILT, fields, List.of(), constructor)
                    : only(Kind.OPAQUE);
        } catch (NoSuchMethodException unusual) {
            return only(Kind.OPAQUE);
        }
    }

    private static Layout only(Kind kind) {
        return new Layout(kind, List.of(), List.of(), null);
    }
}
