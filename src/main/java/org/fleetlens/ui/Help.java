package org.fleetlens.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlens.ui.model.Tool;

/** The texts of the Help menu. */
final class Help {
    private Help() {}

    static Map<String, List<String>> gestures() {
        Map<String, List<String>> help = new LinkedHashMap<>();
        for (Tool tool : Tool.values()) {
            help.put(tool.label() + " tool", List.of(tool.advice()));
        }
        help.put("Drag a selected query", List.of("Move a standing query, or resize it by a corner."));
        help.put("Wheel, + and −", List.of("Zoom."));
        help.put("Right drag, arrows", List.of("Pan, whatever the tool."));
        help.put("Right click", List.of("Add, inspect or delete at the pointer."));
        help.put("Space", List.of("Play or pause."));
        help.put("Esc", List.of("Leave the tool, or clear the selection."));
        help.put("Drop a file", List.of("Open a session or a map, or add a table or a backdrop."));
        return help;
    }

    static Map<String, List<String>> about(String credit) {
        Map<String, List<String>> about = new LinkedHashMap<>();
        about.put(
                "What", List.of("A desktop GIS for objects that move on roads, and for the indexes that track them."));
        about.put(
                "Licence",
                List.of("MIT. NOTICE.md, which comes with the program, lists the libraries and their licences."));
        about.put("Map", credit.lines().toList());
        return about;
    }
}
