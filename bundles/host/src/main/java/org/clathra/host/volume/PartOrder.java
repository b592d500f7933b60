package org.clathra.host.volume;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.clathra.formats.LogFormat;
import org.clathra.formats.ReadOptions;
import org.clathra.host.job.Request;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.well.LogReading;
import org.jspecify.annotations.Nullable;

/**
 * All that another process needs to compute one part of a run: the job, the tied well and the user's names, but not the
 * volumes, horizons and tables, which it reads under the same paths.
 *
 * @param thorough whether every trace header must be read first, as the lines have proved irregular
 */
public record PartOrder(
        Request job,
        VolumeSetup setup,
        List<Mnemonics.UserTable> names,
        PartOrder.TableOptions tables,
        List<OutputVolume> targets,
        int index,
        int count,
        boolean thorough)
        implements Serializable {

    /** The serialisable part of {@link ReadOptions}. */
    public record TableOptions(
            @Nullable String encoding,
            @Nullable Character decimalMark,
            @Nullable String table,
            double missingValue) implements Serializable {
        public static TableOptions of(ReadOptions options) {
            Charset encoding = options.encoding();
            return new TableOptions(
                    encoding == null ? null : encoding.name(),
                    options.decimalMark(),
                    options.table(),
                    options.missingValue());
        }
    }

    /** Stands for a path, which is not serialisable. It is absolute, as the other process has another working folder. */
    private record AbsolutePath(String text) implements Serializable {
        @SuppressWarnings("UnusedMethod") // serialisation calls it
        private Object readResolve() {
            return Path.of(text);
        }
    }

    /** Stands for an Optional, likewise. */
    private record Maybe(@Nullable Object value) implements Serializable {
        @SuppressWarnings("UnusedMethod")
        private Object readResolve() {
            return Optional.ofNullable(value);
        }
    }

    public LogReading reading(List<LogFormat> formats) {
        Mnemonics mnemonics = Mnemonics.of(names);
        String encoding = tables.encoding();
        return new LogReading(
                formats,
                mnemonics,
                new ReadOptions(
                        encoding == null ? null : Charset.forName(encoding),
                        tables.decimalMark(),
                        tables.table(),
                        tables.missingValue(),
                        mnemonics::isUnit));
    }

    /** For the same build of Clathra only: this is no stored format. */
    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new OrderStream(bytes)) {
            out.writeObject(this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @SuppressWarnings(
            "BanSerializableRead") // the filter admits only Clathra's classes and the JDK's values and collections
    public static PartOrder fromBytes(byte[] bytes) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(ObjectInputFilter.Config.createFilter(
                    "org.clathra.**;java.lang.*;java.util.*;java.io.Serializable;sun.nio.fs.*;!*"));
            return (PartOrder) in.readObject();
        } catch (IOException | ClassNotFoundException | ClassCastException e) {
            throw new IllegalArgumentException("these bytes are not an order from this build of Clathra", e);
        }
    }

    private static final class OrderStream extends ObjectOutputStream {
        OrderStream(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object object) {
            if (object instanceof Path path) {
                return new AbsolutePath(path.toAbsolutePath().toString());
            }
            return object instanceof Optional<?> optional ? new Maybe(optional.orElse(null)) : object;
        }
    }
}
