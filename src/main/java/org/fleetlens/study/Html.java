package org.fleetlens.study;

import java.util.Base64;
import java.util.stream.Collectors;
import org.fleetlens.drawing.surface.Figure;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.drawing.surface.Svg;

/** A {@link Report} as one page that needs no other file, no script and no network. */
final class Html {
    static final int WIDTH = 860;

    private static final String STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #1f2328; background: #fff; max-width: 860px; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.6em } h2 { font-size: 1.2em; margin-top: 1.8em }
.finding { font-size: 1.08em; border-left: 4px solid #0060a0; padding-left: .7em; margin: .6em 0 }
table { border-collapse: collapse; font-size: .9em; margin: 1em 0 } th { text-align: left }
th, td { padding: .25em 1.2em .25em 0; border-bottom: 1px solid #d8dee4; vertical-align: top }
.amount { white-space: nowrap }
.figures { display: flex; gap: 10px; margin: 1em 0 } figure { flex: 1; margin: 0; min-width: 0 }
svg, img { width: 100%; height: auto } figcaption, small { font-size: .9em; color: #59616a }
""";

    /** Such as "11 min 39 s", which must stay on one line. */
    private static final String AMOUNT = "[+−]?\\d[\\d.,]* .{1,10}";

    private Html() {}

    static String of(Report report) {
        StringBuilder page = new StringBuilder(
                "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n");
        page.append(tag("title", report.title()))
                .append("<style>\n" + STYLE + "</style>\n")
                .append(tag("h1", report.title()));
        for (Report.Block block : report.blocks()) {
            if (block instanceof Report.Heading heading) {
                page.append(tag("h2", heading.text()));
            } else if (block instanceof Report.Text text) {
                page.append(
                                text.finding()
                                        ? "<p class=\"finding\">" + Svg.escape(text.claim())
                                                + text.evidence()
                                                        .map(figures -> "<br>" + tag("small", figures))
                                                        .orElse("")
                                                + "</p>"
                                        : tag("p", text.text()))
                        .append("\n");
            } else if (block instanceof Report.Table table) {
                page.append("<table>\n");
                for (int i = 0; i < table.rows().size(); i++) {
                    String cell = i == 0 ? "th" : "td";
                    page.append(table.rows().get(i).stream()
                            .map(text -> text.matches(AMOUNT)
                                    ? "<" + cell + " class=\"amount\">" + Svg.escape(text) + "</" + cell + ">"
                                    : tag(cell, text))
                            .collect(Collectors.joining("", "<tr>", "</tr>\n")));
                }
                page.append("</table>\n");
            } else if (block instanceof Report.Figures row) {
                page.append("<div class=\"figures\">\n");
                for (int i = 0; i < row.figures().size(); i++) {
                    page.append("<figure>")
                            .append(picture(
                                    row.figures().get(i),
                                    WIDTH / row.figures().size(),
                                    row.captions().get(i)))
                            .append(tag("figcaption", row.captions().get(i)))
                            .append("</figure>\n");
                }
                page.append("</div>\n");
            }
        }
        return page.append("<p><small>Made with FleetLens.</small></p>\n</html>\n")
                .toString();
    }

    /** A city's roads are a megabyte as vectors, so a map goes in as pixels. */
    private static String picture(Figure figure, int width, String caption) {
        return figure.isMap()
                ? "<img alt=\"" + Svg.escape(caption) + "\" src=\"data:image/png;base64,"
                        + Base64.getEncoder()
                                .encodeToString(
                                        figure.raster(width, 2, Palette.LIGHT).png()) + "\">"
                : figure.svg(width, Palette.LIGHT);
    }

    private static String tag(String name, String text) {
        return "<" + name + ">" + Svg.escape(text) + "</" + name + ">";
    }
}
