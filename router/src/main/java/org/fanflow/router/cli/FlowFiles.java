package org.fanflow.router.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.fanflow.designs.DesignException;
import org.fanflow.output.internal.AtomicFile;

/** Opens the files of general flow problems. An input named {@code -} is standard input. */
final class FlowFiles {
    static final Path STANDARD_INPUT = Path.of("-");

    private FlowFiles() {}

    /** A reader whose faults name the file and the line. */
    interface Reader<T> {
        T read(InputStream in, String name) throws IOException;
    }

    static String name(Path file) {
        return file.equals(STANDARD_INPUT) ? "standard input" : file.toString();
    }

    static <T> T read(Path file, Reader<T> reader) {
        if (Files.isDirectory(file)) {
            throw new DesignException(file + ": this is a folder, not a file");
        }
        try {
            if (file.equals(STANDARD_INPUT)) {
                return reader.read(System.in, name(file));
            }
            try (InputStream in = Files.newInputStream(file)) {
                return reader.read(in, name(file));
            }
        } catch (NoSuchFileException e) {
            throw new DesignException(file + ": there is no such file", e);
        } catch (FileSystemException e) {
            String cause = e instanceof AccessDeniedException ? "permission denied" : e.getReason();
            throw new DesignException(file + ": cannot be read: " + cause, e);
        } catch (IOException e) {
            throw new DesignException(String.valueOf(e.getMessage()), e);
        }
    }

    /** Refuses, before any work is done, a result that cannot be written or would take the place of an input. */
    static void checkOutput(Path output, List<Path> inputs) {
        if (output.equals(STANDARD_INPUT)) {
            throw new DesignException("-o takes the name of a file, not '-'");
        }
        if (hasExtension(output, ".min")) {
            throw new DesignException(output + ": .min is for problems, and this would be a result; pick another name");
        }
        AtomicFile.at(output);
        if (inputs.stream().anyMatch(input -> Overwrites.isSame(input, output))) {
            throw new DesignException(output + ": this is an input; pick another name");
        }
    }

    /** Whether the name ends like this, before any {@code .gz}. */
    static boolean hasExtension(Path file, String extension) {
        return endsWith(file, extension) || endsWith(file, extension + ".gz");
    }

    /** Writes the whole file or nothing, gzipped if its name ends in {@code .gz}. */
    static void write(Path file, AtomicFile.Content content) {
        AtomicFile.at(file).write(out -> {
            if (endsWith(file, ".gz")) {
                GZIPOutputStream packed = new GZIPOutputStream(out, 1 << 16);
                content.writeTo(packed);
                packed.finish();
            } else {
                content.writeTo(out);
            }
        });
    }

    private static boolean endsWith(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }
}
