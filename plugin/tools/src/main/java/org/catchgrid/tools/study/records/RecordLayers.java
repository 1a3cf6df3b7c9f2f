package org.catchgrid.tools.study.records;

import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;

/**
 * The layer that each record came from. The records of one layer are together, and the first layer's come first.
 *
 * @param names of the layers that have records, in the analysis's order
 * @param ofRecord positions among those
 */
public record RecordLayers(List<String> names, int[] ofRecord) {
    public static RecordLayers of(Arguments analysis, Records records) {
        if (FurtherSource.all(analysis).isEmpty()) {
            return new RecordLayers(List.of(analysis.get(RecordKeys.NAME)), new int[records.size()]);
        }
        List<String> names = IntStream.range(0, records.size())
                .mapToObj(record -> nameAt(records, record))
                .distinct()
                .toList();
        return new RecordLayers(
                names,
                IntStream.range(0, records.size())
                        .map(record -> names.indexOf(nameAt(records, record)))
                        .toArray());
    }

    /** Returns the name of a record's layer, in an analysis that has several. */
    public static String nameAt(Records records, int record) {
        return records.covariates().column(FurtherSource.COLUMN).text(record);
    }

    /** Lists the records of one layer. */
    public int[] rows(int layer) {
        return IntStream.range(0, ofRecord.length)
                .filter(record -> ofRecord[record] == layer)
                .toArray();
    }
}
