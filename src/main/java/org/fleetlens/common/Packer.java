package org.fleetlens.common;

import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;

/** Writes numbers, text and arrays end to end, for an {@link Unpacker} that reads them in the same order. */
public final class Packer {
    private ByteBuffer bytes = ByteBuffer.allocate(1 << 16);

    public Packer whole(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public Packer flag(boolean value) {
        return whole(value ? 1 : 0);
    }

    public Packer number(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    /** As its chars, so that even half of a surrogate pair comes back. */
    public Packer text(String value) {
        whole(value.length())
                .room(value.length() * (long) Character.BYTES)
                .asCharBuffer()
                .put(value);
        return pass(value.length() * Character.BYTES);
    }

    public Packer wholes(int[] values) {
        whole(values.length)
                .room(values.length * (long) Integer.BYTES)
                .asIntBuffer()
                .put(values);
        return pass(values.length * Integer.BYTES);
    }

    public Packer numbers(double[] values) {
        whole(values.length)
                .room(values.length * (long) Double.BYTES)
                .asDoubleBuffer()
                .put(values);
        return pass(values.length * Double.BYTES);
    }

    public <T> Packer list(Collection<T> items, Consumer<T> each) {
        whole(items.size());
        items.forEach(each);
        return this;
    }

    public <T> Packer map(Map<String, T> entries, Consumer<T> each) {
        return list(entries.entrySet(), entry -> {
            text(entry.getKey());
            each.accept(entry.getValue());
        });
    }

    /** What has been written. */
    public ByteBuffer bytes() {
        return bytes.duplicate().flip();
    }

    private Packer pass(int length) {
        bytes.position(bytes.position() + length);
        return this;
    }

    private ByteBuffer room(long length) {
        if (length > bytes.remaining()) {
            bytes = ByteBuffer.allocate(Math.toIntExact(2 * (bytes.position() + length)))
                    .put(bytes.flip());
        }
        return bytes;
    }
}
