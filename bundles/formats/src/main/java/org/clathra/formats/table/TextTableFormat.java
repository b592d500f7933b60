package org.clathra.formats.table;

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

/** Reads a table of text, and writes CSV. It takes whatever no other format recognises, and says what is wrong with it. */
@Component
public final class TextTableFormat implements LogFormat {

    @Override
    public String id() {
        return "table";
    }

    @Override
    public int priority() {
        return -3;
    }

    @Override
    public boolean recognises(String name, byte[] bytes, ReadOptions options) {
        return true;
    }

    @Override
    public LogFile read(String name, byte[] bytes, ReadOptions options, Messages messages) {
        Origin origin = new Origin(name, messages);
        return TableReader.read(
                DelimitedText.open(TextLines.decode(bytes, options.encoding(), origin), origin), options, origin);
    }

    @Override
    public Optional<String> writtenExtension() {
        return Optional.of("csv");
    }

    @Override
    public void write(LogFile log, Writer out) throws IOException {
        CsvOutput.write(log, out);
    }
}
