package org.fleetlens.script;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;
import org.fleetlens.formats.Source;
import org.fleetlens.formats.TextFile;
import org.fleetlens.geometry.Box;

/** A script that has been read. Whether its ids make sense shows only when it is played. */
public record Script(Box space, List<Line> lines) {
    private static final String CORNERS = "minX minY maxX maxY";

    public record Line(int number, Operation operation) {}

    public static Script read(Source source) {
        String text = TextFile.read(source);
        try {
            return parse(text);
        } catch (InputException refused) {
            throw refused.in(source.name());
        }
    }

    public static Script parse(String text) {
        Box space = null;
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (Iterator<String> all = text.lines().iterator(); all.hasNext(); ) {
            number++;
            Tokens words = new Tokens(all.next());
            try {
                if (words.isEmpty()) {
                    continue;
                }
                if ((space == null) != words.verb().equals("space")) {
                    throw new InputException(
                            space == null
                                    ? "a script starts with 'space " + CORNERS + "'."
                                    : "a script has only one space.");
                }
                if (space == null) {
                    space = words.expecting(CORNERS).box();
                } else {
                    lines.add(new Line(number, operation(words)));
                }
                words.requireEnd();
            } catch (InputException refused) {
                throw refused.in("line " + number);
            }
        }
        if (space == null) {
            throw new InputException("the script is empty. It starts with 'space " + CORNERS + "'.");
        }
        return new Script(space, lines);
    }

    private static Operation operation(Tokens words) {
        return switch (words.verb()) {
            case "region" -> new Operation.Region(words.expecting(CORNERS).box());
            case "insert" ->
                new Operation.Insert(words.expecting("id x y [name=value …]").word(), words.point(), words.pairs());
            case "move" -> new Operation.Move(words.expecting("id x y").word(), words.point());
            case "set" ->
                new Operation.Change(words.expecting("id name=value …").word(), words.pairs());
            case "delete" -> new Operation.Delete(words.expecting("id").word());
            case "velocity" ->
                new Operation.Velocity(words.expecting("id vx vy").word(), words.point());
            case "wait" -> new Operation.Wait(words.expecting("seconds").seconds());
            case "range" -> new Operation.Range(words.expecting(CORNERS).box());
            case "nearest" -> new Operation.Nearest(words.expecting("x y count").point(), words.count());
            case "ahead" ->
                new Operation.RangeAhead(words.expecting(CORNERS + " seconds").box(), words.seconds());
            case "watch" ->
                new Operation.Watch(
                        words.expecting("id " + CORNERS + " [name=value …]").word(), words.box(), words.pairs());
            case "result" -> new Operation.Result(words.expecting("id").word());
            case "unwatch" -> new Operation.Unwatch(words.expecting("id").word());
            default ->
                throw new InputException(
                        Words.quote(words.verb())
                                + " is not an operation. They are: region, insert, move, set, delete, velocity, wait, range, nearest, ahead, watch, result, unwatch.");
        };
    }
}
