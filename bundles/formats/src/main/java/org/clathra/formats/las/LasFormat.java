package org.clathra.formats.las;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.clathra.api.Messages;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogFormat;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.text.Origin;
import org.clathra.formats.text.TextLines;
import org.osgi.service.component.annotations.Component;

/** Reads LAS 1.2, 2.0 and 3.0, and writes 2.0. */
@Component
public final class LasFormat implements LogFormat {

    @Override
    public String id() {
        return "las";
    }

    @Override
    public int priority() {
        return -2;
    }

    @Override
    public boolean recognises(String name, byte[] bytes, ReadOptions options) {
        return TextLines.head(bytes, options.encoding())
                .filter(LasReader::recognises)
                .isPresent();
    }

    @Override
    public LogFile read(String name, byte[] bytes, ReadOptions options, Messages messages) {
        Origin origin = new Origin(name, messages);
        return LasReader.read(TextLines.decode(bytes, options.encoding(), origin), options, origin);
    }

    @Override
    public Optional<String> writtenExtension() {
        return Optional.of("las");
    }

    @Override
    public void write(LogFile log, Writer out) throws IOException {
        LasWriter.write(log, out);
    }
}
