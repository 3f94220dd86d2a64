package org.fleetlens.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.fleetlens.common.InputException;

/** Decodes a text file as people save it: UTF-8, UTF-16 with or without a byte-order mark, or Windows-1252. */
public final class TextFile {
    private static final int LARGEST_BYTES = 256 << 20;

    private TextFile() {}

    public static String read(Source source) {
        try (InputStream in = source.open()) {
            byte[] bytes = in.readNBytes(LARGEST_BYTES + 1);
            if (bytes.length > LARGEST_BYTES) {
                throw new InputException(source.name() + ": a text file may be at most 256 MB.");
            }
            String text = decode(bytes);
            if (text.indexOf('\0') >= 0) {
                throw new InputException(source.name() + ": this is not a text file. Save it as plain text or CSV.");
            }
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (IOException failure) {
            throw source.unreadable(failure);
        } catch (OutOfMemoryError tooLarge) {
            throw new InputException(
                    source.name() + ": the file does not fit in memory. Start Java with more, such as -Xmx4g.",
                    tooLarge);
        }
    }

    public static String decode(byte[] bytes) {
        if (bytes.length >= 2 && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0))) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (bytes.length >= 2 && ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0))) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
