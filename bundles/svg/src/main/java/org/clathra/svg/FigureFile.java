package org.clathra.svg;

import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.clathra.api.Numbers;
import org.clathra.charts.draw.Drawing;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * A drawing at the size for which it is laid out.
 *
 * @param width in points, as is the height. Its text is 11 to 13 points high
 */
public record FigureFile(Drawing drawing, int width, int height) {
    private static final double MM_PER_INCH = 25.4;
    private static final String PNG_METADATA = "javax_imageio_png_1.0";

    /** Lines are vectors and text stays text. Only sections, maps and image tracks are pixels. */
    public void writeSvg(Writer out) throws IOException {
        writeSvg(1, "", out);
    }

    /** Likewise, to be placed at this width. */
    public void writeSvg(double millimetres, Writer out) throws IOException {
        writeSvg(millimetres / width, "mm", out);
    }

    private void writeSvg(double scale, String unit, Writer out) throws IOException {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
        context.setComment(null);
        context.setPrecision(3);
        context.setImageHandler(new InlineImages());
        SVGGraphics2D graphics = new PlainText(context);
        drawing.paint(graphics, width, height);
        Element root = graphics.getRoot();
        root.setAttribute("width", Numbers.rounded(scale * width, 5) + unit);
        root.setAttribute("height", Numbers.rounded(scale * height, 5) + unit);
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        try {
            // Batik's own writer names a DTD, which some programs would try to fetch.
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(out));
        } catch (TransformerException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static Document emptyDocument() {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("every Java can make an XML document", e);
        }
    }

    /** The file records the resolution, so that it is placed at this width. */
    public void writePng(double millimetres, int dotsPerInch, OutputStream out) throws IOException {
        BufferedImage image = drawing.image(width, height, Math.rint(millimetres / MM_PER_INCH * dotsPerInch) / width);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        IIOMetadataNode size = new IIOMetadataNode("pHYs");
        String dotsPerMetre = String.valueOf(Math.round(1000 * dotsPerInch / MM_PER_INCH));
        size.setAttribute("pixelsPerUnitXAxis", dotsPerMetre);
        size.setAttribute("pixelsPerUnitYAxis", dotsPerMetre);
        size.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(PNG_METADATA);
        root.appendChild(size);
        metadata.mergeTree(PNG_METADATA, root);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    /** XML cannot hold control characters, and a curve's name may. */
    private static final class PlainText extends SVGGraphics2D {
        PlainText(SVGGeneratorContext context) {
            super(context, false);
        }

        private PlainText(PlainText parent) {
            super(parent);
        }

        @Override
        public Graphics create() {
            return new PlainText(this);
        }

        @Override
        public void drawString(String text, float x, float y) {
            if (!text.isEmpty() && getColor().getAlpha() > 0) {
                super.drawString(text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " "), x, y);
            }
        }
    }

    /** Batik's own encoder needs two more of its libraries. */
    private static final class InlineImages extends ImageHandlerBase64Encoder {
        @Override
        public void encodeImage(RenderedImage image, OutputStream out) throws SVGGraphics2DIOException {
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", stream);
            } catch (IOException e) {
                throw new SVGGraphics2DIOException(e);
            }
        }
    }
}
