package org.fanflow.flow.grid;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * Stores a {@link GridFlow}, for {@link GridSolver#resuming} in a later run.
 *
 * <p>The format is the line {@code fanflow prices 1}, then one zlib stream of big-endian {@code int}s: the width, the
 * height and the penalty; the points, one byte each; each price less the one before it; the crowded-out pins; the
 * enclosed pins; the number of wires and each one's corners. Every list starts with its length.
 */
public final class PriceFile {
    /** How a price file of any version begins. */
    public static final String MAGIC = "fanflow prices ";

    private static final byte[] HEADER = (MAGIC + "1\n").getBytes(StandardCharsets.US_ASCII);

    private PriceFile() {}

    /** Writes a flow, and leaves {@code out} open. */
    public static void write(GridFlow flow, OutputStream out) throws IOException {
        out.write(HEADER);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            DeflaterOutputStream packed = new DeflaterOutputStream(out, deflater, 1 << 16);
            writeBody(flow, new DataOutputStream(packed));
            packed.finish();
        } finally {
            deflater.end();
        }
    }

    private static void writeBody(GridFlow flow, DataOutputStream out) throws IOException {
        out.writeInt(flow.network().width());
        out.writeInt(flow.network().height());
        out.writeInt(flow.penalty());
        out.write(flow.network().points());
        int[] prices = flow.prices();
        for (int i = prices.length - 1; i > 0; i--) {
            prices[i] -= prices[i - 1];
        }
        writeList(prices, out);
        writeList(flow.crowdedOut(), out);
        writeList(flow.enclosed(), out);
        out.writeInt(flow.escaped());
        for (int wire = 0; wire < flow.escaped(); wire++) {
            writeList(flow.corners(wire), out);
        }
    }

    private static void writeList(int[] list, OutputStream out) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (list.length + 1));
        bytes.asIntBuffer().put(list.length).put(list);
        out.write(bytes.array());
    }

    /**
     * Reads a flow, checks its proof, and closes {@code in}.
     *
     * @throws IOException with the cause as its message, if the bytes are no price file of this version
     */
    public static GridFlow read(InputStream in) throws IOException {
        try (DataInputStream body = new DataInputStream(new InflaterInputStream(in))) {
            if (!Arrays.equals(in.readNBytes(HEADER.length), HEADER)) {
                throw new IOException("it is no price file of version 1");
            }
            GridFlow flow = readBody(body);
            GridCertificate.check(flow);
            return flow;
        } catch (EOFException | ZipException | IllegalArgumentException | IllegalStateException damaged) {
            throw new IOException("the price file is damaged", damaged);
        }
    }

    private static GridFlow readBody(DataInputStream in) throws IOException {
        int width = in.readInt();
        int height = in.readInt();
        int penalty = in.readInt();
        if (width < 1 || height < 1 || !GridNetwork.fits(width, height)) {
            throw new ZipException("the grid is past the limit");
        }
        GridNetwork network = new GridNetwork(width, height, in.readNBytes(width * height));
        int[] prices = readList(in, network.size(), network.size());
        for (int i = 1; i < prices.length; i++) {
            prices[i] += prices[i - 1];
        }
        int[] crowdedOut = readPoints(in, 0, network);
        int[] enclosed = readPoints(in, 0, network);
        List<int[]> wires = new ArrayList<>();
        long corners = 0;
        for (int count = in.readInt(); count > 0 && corners <= network.size(); count--) {
            wires.add(readPoints(in, 1, network));
            corners += wires.get(wires.size() - 1).length;
        }
        // Only reading past the end makes zlib test its checksum.
        if (corners > network.size() || in.read() >= 0) {
            throw new ZipException("there is more than the grid can hold");
        }
        return new GridFlow(network, wires, crowdedOut, enclosed, prices, penalty);
    }

    private static int[] readPoints(DataInputStream in, int least, GridNetwork network) throws IOException {
        int[] points = readList(in, least, network.size());
        for (int point : points) {
            if (point < 0 || point >= network.size()) {
                throw new ZipException("a point is outside the grid");
            }
        }
        return points;
    }

    private static int[] readList(DataInputStream in, int least, int most) throws IOException {
        int length = in.readInt();
        if (length < least || length > most) {
            throw new ZipException("a list has " + length + " entries");
        }
        byte[] bytes = new byte[Integer.BYTES * length];
        in.readFully(bytes);
        int[] list = new int[length];
        ByteBuffer.wrap(bytes).asIntBuffer().get(list);
        return list;
    }
}
