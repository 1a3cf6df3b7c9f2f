package org.catchgrid.cli;

import java.io.PrintWriter;
import java.util.List;
import org.catchgrid.tools.study.declare.Tool;

/** The list of commands. It is written without picocli, which takes longer to start than all the rest of it. */
final class Overview {
    private static final int WIDTH = 79;
    private static final int INDENT = 11;

    private Overview() {}

    static void print(List<Tool> tools, PrintWriter out) {
        out.println("Usage: catchgrid COMMAND [OPTIONS]");
        out.println("Spatial CPUE indices and maps from catch and effort records.");
        out.println();
        out.println("Commands:");
        for (Tool tool : tools) {
            StringBuilder line = new StringBuilder("  ").append(tool.id());
            for (String word : tool.summary().split(" ", -1)) {
                if (line.length() + 1 + word.length() > WIDTH) {
                    out.println(line);
                    line.setLength(0);
                }
                line.append(" ".repeat(Math.max(1, INDENT + 1 - line.length()))).append(word);
            }
            out.println(line);
        }
        out.println();
        out.println("'catchgrid COMMAND --help' lists a command's options, and 'catchgrid --version'");
        out.println("gives the version.");
    }
}
