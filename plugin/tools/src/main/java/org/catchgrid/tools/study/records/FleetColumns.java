package org.catchgrid.tools.study.records;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** The vessels and trips of a layer's records, and which sets reported anything. */
record FleetColumns(RecordColumns columns) {
    Optional<RowGroups> vessels() {
        return columns.analysis()
                .find(RecordKeys.VESSEL)
                .map(name -> RowGroups.by(List.of(columns.column(RecordKeys.VESSEL, name))));
    }

    /** Vessels often number their own trips, so a trip is also one vessel's. */
    Optional<RowGroups> trips() {
        return columns.analysis()
                .find(RecordKeys.TRIP)
                .map(names -> RowGroups.by(names.stream()
                        .map(name -> columns.column(RecordKeys.TRIP, name))
                        .toList()))
                .map(trips -> vessels().map(trips::and).orElse(trips));
    }

    /** Returns 1 for each set that recorded any of the reported species, or else any catch, and 0 for the rest. */
    double[] recorded() {
        Arguments analysis = columns.analysis();
        List<Column> species =
                analysis.find(PrepareKeys.REPORTED).orElse(List.of(analysis.get(RecordKeys.CATCH))).stream()
                        .map(name -> columns.column(PrepareKeys.REPORTED, name))
                        .toList();
        return IntStream.range(0, columns.layer().table().size())
                .mapToDouble(row -> species.stream().anyMatch(column -> column.number(row) > 0) ? 1 : 0)
                .toArray();
    }
}
