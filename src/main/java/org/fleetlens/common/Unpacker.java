package org.fleetlens.common;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads what a {@link Packer} wrote. Other bytes may throw, but never make it allocate more than they could fill. */
public final class Unpacker {
    private final ByteBuffer bytes;

    public Unpacker(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    public int whole() {
        return bytes.getInt();
    }

    public boolean flag() {
        return whole() != 0;
    }

    public double number() {
        return bytes.getDouble();
    }

    public String text() {
        char[] chars = new char[count(Character.BYTES)];
        take(chars.length * Character.BYTES).asCharBuffer().get(chars);
        return new String(chars);
    }

    public int[] wholes() {
        int[] values = new int[count(Integer.BYTES)];
        take(values.length * Integer.BYTES).asIntBuffer().get(values);
        return values;
    }

    public double[] numbers() {
        double[] values = new double[count(Double.BYTES)];
        take(values.length * Double.BYTES).asDoubleBuffer().get(values);
        return values;
    }

    public <T> List<T> list(Supplier<T> each) {
        List<T> items = new ArrayList<>();
        for (int left = count(1); left > 0; left--) {
            items.add(each.get());
        }
        return items;
    }

    /** In the order of writing. */
    public <T> Map<String, T> map(Supplier<T> each) {
        Map<String, T> entries = new LinkedHashMap<>();
        for (int left = count(1); left > 0; left--) {
            entries.put(text(), each.get());
        }
        return entries;
    }

    private int count(int bytesEach) {
        int count = whole();
        if (count < 0 || count > bytes.remaining() / bytesEach) {
            throw new BufferUnderflowException();
        }
        return count;
    }

    private ByteBuffer take(int length) {
        ByteBuffer part = bytes.slice(bytes.position(), length);
        bytes.position(bytes.position() + length);
        return part;
    }
}
