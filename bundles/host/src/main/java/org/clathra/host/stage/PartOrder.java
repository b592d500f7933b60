package org.clathra.host.stage;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import org.clathra.formats.LogFormat;
import org.clathra.formats.ReadOptions;
import org.clathra.host.chain.Serial;
import org.clathra.host.job.Request;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.volume.VolumeSetup;
import org.clathra.host.well.LogReading;
import org.jspecify.annotations.Nullable;

/**
 * All that another process needs to compute one part of a run: the job, its fits and finished surfaces, the wells and the user's names, but not the
 * volumes, horizons and tables, which it reads under the same paths.
 *
 * @param thorough whether every trace header must be read first, as the lines have proved irregular
 */
public record PartOrder(
        Request job,
        VolumeSetup setup,
        Learnt learnt,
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

    public byte[] toBytes() {
        try {
            return Serial.write(this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static PartOrder fromBytes(byte[] bytes) {
        try {
            return (PartOrder) Serial.read(bytes, PartOrder.class);
        } catch (IOException | ClassNotFoundException | ClassCastException e) {
            throw new IllegalArgumentException("these bytes are not an order from this build of Clathra", e);
        }
    }
}
