package org.fleetlens.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Box;

/** The scale bar and the map's credit, which are on every picture. */
final class Margins {
    private static final double LONGEST_BAR = 120;
    private static final double INSET = 10;
    private static final double LINE = 16;

    /** The rest of a very long credit is in the map's report. */
    private static final int CREDIT_LINES = 5;

    /** How far up the scale bar reaches with its text, and the first of the sheet's notes above it. */
    private static final double BAR_TOP = 28;

    private static final double NOTE_TOP = 48;

    private Margins() {}

    static void draw(Sheet sheet, String credit) {
        Surface surface = sheet.surface;
        Palette palette = sheet.palette;
        Lettering lettering = lettering(sheet);
        double bottom = sheet.view.height() - INSET;
        double metres = roundDown(LONGEST_BAR * sheet.view.scale());
        double right = INSET + metres / sheet.view.scale();
        surface.fill(INSET, bottom - 2, right, bottom, palette.quietInk());
        surface.fill(INSET, bottom - 7, INSET + 1, bottom, palette.quietInk());
        surface.fill(right - 1, bottom - 7, right, bottom, palette.quietInk());
        surface.text(
                metres < 1000 ? Words.plain(metres) + " m" : Words.plain(metres / 1000) + " km",
                (INSET + right) / 2,
                bottom - 11,
                0,
                lettering);

        List<String> lines = lines(sheet, credit);
        for (int i = 0; i < lines.size(); i++) {
            double width = width(sheet, lines.get(i));
            double middle = sheet.view.height() - 9 - LINE * (lines.size() - 1 - i);
            surface.fill(
                    sheet.view.width() - width - 12,
                    middle - 8,
                    sheet.view.width(),
                    middle + 9,
                    Palette.faded(palette.ground(), 0.8));
            surface.text(lines.get(i), sheet.view.width() - 6 - width / 2, middle, 0, lettering);
        }
    }

    /** What the scale bar, the credit and a note, which may be empty, will hide. In pixels from the top left. */
    static List<Box> covered(Sheet sheet, String credit, String note) {
        double right = sheet.view.width();
        double bottom = sheet.view.height();
        List<Box> boxes = new ArrayList<>(List.of(new Box(0, bottom - BAR_TOP, INSET + LONGEST_BAR, bottom)));
        List<String> lines = lines(sheet, credit);
        for (int i = 0; i < lines.size(); i++) {
            boxes.add(new Box(
                    right - width(sheet, lines.get(i)) - 12, bottom - 1 - LINE * (lines.size() - i), right, bottom));
        }
        if (!note.isEmpty()) {
            boxes.add(new Box(0, bottom - NOTE_TOP, 14 + width(sheet, note), bottom - NOTE_TOP + LINE));
        }
        return boxes;
    }

    private static List<String> lines(Sheet sheet, String credit) {
        return wrap(credit, CREDIT_LINES, sheet.view.width() - LONGEST_BAR - 3 * INSET, text -> width(sheet, text));
    }

    private static double width(Sheet sheet, String text) {
        return sheet.surface.widthOf(text, lettering(sheet));
    }

    private static Lettering lettering(Sheet sheet) {
        return sheet.palette.lettering(11, false, sheet.palette.quietInk());
    }

    /** To 1, 2 or 5 times a power of ten. */
    static double roundDown(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }

    /** What does not fit in so many lines is left out. A unit stays with its number. */
    static List<String> wrap(String text, int mostLines, double room, ToDoubleFunction<String> width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.strip().split("\\s+(?!(m²?|s)([\\s.,]|$))", -1)) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (line.isEmpty() || width.applyAsDouble(longer) <= room) {
                line = longer;
            } else if (lines.size() + 1 == mostLines) {
                break;
            } else {
                lines.add(line);
                line = word;
            }
        }
        if (!line.isEmpty()) {
            lines.add(line);
        }
        return lines;
    }
}
