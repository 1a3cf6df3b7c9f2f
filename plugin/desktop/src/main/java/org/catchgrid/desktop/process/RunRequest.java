package org.catchgrid.desktop.process;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.declare.Value;

/** What the GIS asks of the child process. Closing the child's input asks it to end. */
sealed interface RunRequest {
    /**
     * Runs a tool.
     *
     * @param given the settings, by their names
     */
    record Run(String tool, Map<String, Value> given) implements RunRequest {
        static Run of(Tool tool, Arguments arguments) {
            Map<String, Value> given = new LinkedHashMap<>();
            tool.parameters().forEach(key -> arguments.given(key).ifPresent(value -> given.put(key.name(), value)));
            return new Run(tool.id(), given);
        }

        Tool find() {
            return Toolbox.tools().stream()
                    .filter(own -> own.id().equals(tool))
                    .findFirst()
                    .orElseThrow();
        }

        /** Reads the settings as a dialog does, so that a fault names their labels. */
        Arguments arguments(Tool own) {
            Map<Parameter<?>, Value> values = new HashMap<>();
            own.parameters().stream()
                    .filter(key -> given.containsKey(key.name()))
                    .forEach(key -> values.put(key, given.get(key.name())));
            return new Arguments(own.parameters(), values, Parameter::label);
        }

        /** Deletes what a process that could not finish this run had begun to write. */
        void discardPartial(long pid) {
            Optional.ofNullable(given.get(CommonParameters.OUT.name()))
                    .ifPresent(folder -> ResultFolder.discardPartial(Kind.path(folder), pid));
        }
    }

    /** Stops the run that is going, if there is one. */
    record Cancel() implements RunRequest {}
}
