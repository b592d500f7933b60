package org.clathra.formats.table;

import org.clathra.api.Messages;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogFormat;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.text.Origin;
import org.osgi.service.component.annotations.Component;

/** Reads a sheet of an .xlsx workbook. */
@Component
public final class WorkbookFormat implements LogFormat {

    @Override
    public String id() {
        return "xlsx";
    }

    @Override
    public int priority() {
        return -1;
    }

    @Override
    public boolean recognises(String name, byte[] bytes, ReadOptions options) {
        return Spreadsheet.recognises(bytes);
    }

    @Override
    public LogFile read(String name, byte[] bytes, ReadOptions options, Messages messages) {
        Origin origin = new Origin(name, messages);
        return TableReader.read(Spreadsheet.open(bytes, options.table(), origin), options, origin);
    }
}
