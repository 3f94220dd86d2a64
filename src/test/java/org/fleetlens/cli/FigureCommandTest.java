package org.fleetlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fleetlens.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class FigureCommandTest {
    @TempDir
    Path folder;

    private static Document xml(Path file) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    }

    @Test
    void aMapIsVectorShapesWithItsCreditAsText() throws Exception {
        Path file = folder.resolve("map.svg");
        Cli.json("figure", "default", "--at", 30, "--out", file);
        Document svg = xml(file);
        assertThat(svg.getElementsByTagName("image").getLength()).isZero();
        assertThat(svg.getElementsByTagName("path").getLength()).isPositive();
        assertThat(svg.getDocumentElement().getTextContent()).contains("OpenStreetMap", "km", "Q+Rtree");
    }

    @Test
    void aNameThatLooksLikeMarkupStaysText() throws Exception {
        Path script = Fixtures.write(folder, "s.txt", "space 0 0 10 10\nuse rstar\ninsert <b>& 5 5\n");
        JsonNode files =
                Cli.json("figure", script, "--out", folder.resolve("s.svg")).get("files");
        assertThat(files.get(0).asText()).endsWith("s-01.svg");
        Document svg = xml(Path.of(files.get(files.size() - 1).asText()));
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains("<b>&");
    }

    @Test
    void anAnimationHasAPictureForEachNumberedFigure() throws IOException {
        int steps = Cli.json("figure", "rstar-split", "--page", 2, "--out", folder.resolve("a.svg"))
                .get("files")
                .size();
        Cli.json("figure", "rstar-split", "--page", 2, "--width", 300, "--out", folder.resolve("a.gif"));
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in =
                ImageIO.createImageInputStream(folder.resolve("a.gif").toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(steps).isGreaterThan(5);
        }
    }

    @Test
    void badRequestsAreRefused() {
        Cli.refused(".svg or .png", "figure", "default", "--out", folder.resolve("map.pdf"));
        Cli.refused("pages 1 to", "figure", "rstar-split", "--page", 99, "--out", folder.resolve("a.svg"));
        Cli.refused("nonsense", "figure", "default", "--layers", "nonsense", "--out", folder.resolve("a.svg"));
    }
}
