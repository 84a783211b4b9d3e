package org.fanflow.predictor.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;

/** The line {@code fanflow unet 1}, the weights as big-endian {@code float}s, and their CRC-32. */
public final class ModelFile {
    /** How a model file of any version begins. */
    public static final String MAGIC = "fanflow unet ";

    private static final String HEADER = MAGIC + "1\n";

    private ModelFile() {}

    public static void write(float[] weights, OutputStream out) throws IOException {
        write(HEADER, weights, out);
    }

    /** @throws IOException with the cause as its message, if the bytes are no model of this version */
    public static float[] read(InputStream in) throws IOException {
        return read(HEADER, Architecture.size(), in);
    }

    /** Writes numbers in this layout under another first line. */
    public static void write(String header, float[] numbers, OutputStream out) throws IOException {
        if (!allFinite(numbers)) {
            throw new IllegalStateException("weights that are not finite are never saved");
        }
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * numbers.length + Integer.BYTES);
        bytes.asFloatBuffer().put(numbers);
        bytes.putInt(Float.BYTES * numbers.length, checksum(bytes.array()));
        out.write(header.getBytes(StandardCharsets.US_ASCII));
        out.write(bytes.array());
    }

    /** Reads {@code count} numbers in this layout under another first line. */
    public static float[] read(String header, int count, InputStream in) throws IOException {
        if (!Arrays.equals(in.readNBytes(header.length()), header.getBytes(StandardCharsets.US_ASCII))) {
            throw new IOException("its first line is not '" + header.strip() + "'");
        }
        int length = Float.BYTES * count + Integer.BYTES;
        ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(length + 1));
        if (bytes.limit() != length || bytes.getInt(Float.BYTES * count) != checksum(bytes.array())) {
            throw new IOException("the file is damaged");
        }
        float[] numbers = new float[count];
        bytes.asFloatBuffer().get(numbers);
        if (!allFinite(numbers)) {
            throw new IOException("the file is damaged: some of its numbers are not finite");
        }
        return numbers;
    }

    public static boolean allFinite(float[] numbers) {
        for (float number : numbers) {
            if (!Float.isFinite(number)) {
                return false;
            }
        }
        return true;
    }

    private static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
