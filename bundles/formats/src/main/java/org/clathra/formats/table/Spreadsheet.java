package org.clathra.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.clathra.api.InputException;
import org.clathra.formats.text.Cells;
import org.clathra.formats.text.Limits;
import org.clathra.formats.text.Origin;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** One sheet of an .xlsx workbook. Formulas give their stored results; nothing is evaluated. */
final class Spreadsheet extends Rows {
    private static final int ROWS_THAT_RANK_A_SHEET = 500;

    private final byte[] bytes;
    private final int sheet;
    private final Origin origin;

    private Spreadsheet(byte[] bytes, int sheet, Origin origin) {
        this.bytes = bytes;
        this.sheet = sheet;
        this.origin = origin;
    }

    /** Whether the bytes are a zip archive, as a workbook is. */
    static boolean recognises(byte[] bytes) {
        return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
    }

    /** Opens the chosen sheet, or else the one with the most numbers. */
    static Rows open(byte[] bytes, @Nullable String choice, Origin origin) {
        checkArchive(bytes, origin);
        List<String> names = reading(
                origin, () -> workbook(bytes).getSheets().map(Sheet::getName).toList());
        if (names.isEmpty()) {
            throw origin.error("the workbook has no sheets.");
        }
        int fullest = 0;
        long most = 0;
        for (int i = 0; names.size() > 1 && i < names.size(); i++) {
            long numbers = new Spreadsheet(bytes, i, origin)
                    .stream()
                            .limit(ROWS_THAT_RANK_A_SHEET)
                            .mapToLong(row -> row.count(Cells::isNumber))
                            .sum();
            fullest = numbers > most ? i : fullest;
            most = Math.max(most, numbers);
        }
        return new Spreadsheet(bytes, origin.chooseTable(names, choice, fullest), origin);
    }

    /** A small archive can unpack to any size, whatever its directory claims, so the bytes are counted. */
    private static void checkArchive(byte[] bytes, Origin origin) {
        long size = 0;
        boolean workbook = false;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                workbook |= entry.getName().endsWith("workbook.xml");
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0 && size <= Limits.FILE_BYTES; read = in.read(buffer)) {
                        size += read;
                    }
                }
            }
        } catch (IOException | RuntimeException | LinkageError e) {
            throw damaged(origin);
        }
        if (!workbook) {
            throw origin.error(
                    "it is a zip archive, but not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
        }
        if (size > Limits.FILE_BYTES) {
            throw origin.error("it unpacks to more than " + (Limits.FILE_BYTES >> 20)
                    + " MB, the limit. Save the log's sheet as CSV.");
        }
    }

    /** It reads from memory, and so holds nothing that needs closing. */
    private static ReadableWorkbook workbook(byte[] bytes) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(bytes));
    }

    @Override
    Stream<Row> stream() {
        Iterator<org.dhatim.fastexcel.reader.Row> rows = reading(
                origin,
                () -> workbook(bytes).getSheet(sheet).orElseThrow().openStream().iterator());
        return Stream.generate(() ->
                        reading(origin, () -> rows.hasNext() ? Optional.of(row(rows.next())) : Optional.<Row>empty()))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    private static Row row(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < row.getCellCount(); i++) {
            cells.add(text(row.getCell(i)));
        }
        boolean comment = !cells.isEmpty() && cells.get(0).startsWith("#") && !Cells.isMissing(cells.get(0));
        if (comment) {
            cells.set(0, cells.get(0).substring(1).strip());
        }
        return new Row(row.getRowNum(), cells, comment);
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY || cell.getType() == CellType.ERROR) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            // A stored 2.051 is no thousands mark in doubt, and a fourth decimal says so.
            return number.scale() == 3 ? number.toPlainString() + "0" : number.toString();
        }
        return Cells.strip(cell.getText().replaceAll("\\R", " "));
    }

    /** A sheet stores no empty cells at the end of a row. */
    @Override
    Row resplit(Row row, int width) {
        return new Row(
                row.line(),
                IntStream.range(0, Math.max(width, row.width()))
                        .mapToObj(row::cell)
                        .toList(),
                row.comment());
    }

    /** The library signals a damaged file by exceptions of many kinds. */
    private static <T> T reading(Origin origin, Callable<T> action) {
        try {
            return action.call();
        } catch (Exception e) {
            throw damaged(origin);
        }
    }

    private static InputException damaged(Origin origin) {
        return origin.error(
                "the workbook is damaged or cut short. Open it in a spreadsheet program and save it again, or as CSV.");
    }
}
