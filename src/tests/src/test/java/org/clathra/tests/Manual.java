package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/** Takes the manual's programs from its own text, and builds them with the JDK's tools. */
final class Manual {
    private Manual() {}

    /** The block of code that follows the file's name on a page. */
    static String listing(String page, String fileName) {
        String after =
                Product.read(Product.ROOT.resolve("docs/" + page)).split(Pattern.quote("`" + fileName + "`"), 2)[1];
        return after.split("```\\w+\n", 2)[1].split("```", 2)[0];
    }

    static void tool(Object... words) {
        String[] all = Product.words(words);
        StringWriter said = new StringWriter();
        int status = ToolProvider.findFirst(all[0])
                .orElseThrow()
                .run(new PrintWriter(said), new PrintWriter(said), Arrays.copyOfRange(all, 1, all.length));
        assertThat(status).as(said.toString()).isZero();
    }

    /** Every jar of the package. */
    static String classPath() {
        return Product.filesIn(Product.HOME.resolve("bundles")).stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }
}
