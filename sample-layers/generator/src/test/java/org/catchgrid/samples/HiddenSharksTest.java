package org.catchgrid.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.PreparationStep;
import org.catchgrid.tools.study.records.RecordLedger;
import org.catchgrid.tools.study.records.RecordSources;
import org.catchgrid.tools.study.records.YearlySummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample's two trip filters, on a fleet of 2,000 trips of which 300 hide their sharks. */
class HiddenSharksTest {

    private static final int SETS = 20_000;
    private static final int YEARS = 8;

    private record DroppedTrips(long hiding, long honest) {}

    @TempDir
    Path folder;

    /**
     * The truth is the trend in what the whole fleet really caught. The kept trips are a sample of the fleet, which
     * gives their trend a standard error near 0.005 a year, so 0.02 fails by chance about once in 10,000.
     */
    @Test
    void theFiltersFindTheTripsThatHideAndRemoveTheFalseTrend() throws IOException {
        SharkLayers.write(folder, SETS, YEARS, SampleLayers.SEED);
        Path analysis = Files.writeString(
                folder.resolve("a.toml"),
                Files.readString(Samples.FOLDER.resolve("mako-shark.toml"))
                        .replace("makos.csv", "sharks.csv")
                        .replace("catch = \"mako\"", "catch = \"blue\""));
        DroppedRecords dropped = new DroppedRecords();
        RecordSources.read(AnalysisFile.read(analysis), dropped, new Notes());
        RecordLedger ledger = dropped.ledgers().get(0);

        // These are the manual's figures. The fleet is the same on every machine, so they need no margin.
        assertThat(dropped(ledger, PreparationStep.REPORTING_RATE)).isEqualTo(new DroppedTrips(280, 0));
        assertThat(dropped(ledger, PreparationStep.REPORTING_RATE, PreparationStep.RELIABILITY))
                .isEqualTo(new DroppedTrips(295, 3));

        Map<Integer, Double> caught = new SharkFishery(SharkScenario.BLUE, SETS, YEARS, SampleLayers.SEED)
                .hauls().stream()
                        .collect(Collectors.groupingBy(
                                haul -> haul.set().date().getYear(),
                                TreeMap::new,
                                Collectors.averagingDouble(haul ->
                                        1000.0 * haul.blue() / haul.set().hooks())));
        double truth =
                trend(caught.values().stream().mapToDouble(Double::doubleValue).toArray());
        List<YearlySummary> totals = ledger.findings().beforeAndAfter();
        assertThat(trend(totals.get(0).nominal())).isLessThan(truth - 0.03);
        assertThat(trend(totals.get(1).nominal())).isCloseTo(truth, within(0.02));
    }

    private DroppedTrips dropped(RecordLedger ledger, PreparationStep... steps) {
        Column tripOfSet =
                VectorFiles.read(folder.resolve("sharks.csv"), null).table().column("trip");
        Set<String> dropped = Arrays.stream(ledger.rejected(List.of(steps)::contains))
                .mapToObj(tripOfSet::text)
                .collect(Collectors.toSet());
        Table honest = Samples.rows(folder.resolve("shark-trips.csv"), "hidden_sets", "0");
        long lost = IntStream.range(0, honest.size())
                .filter(trip -> dropped.contains(honest.column("trip").text(trip)))
                .count();
        return new DroppedTrips(dropped.size() - lost, lost);
    }

    /** Returns the change in the logarithm a year. */
    private static double trend(double[] rates) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, rates.length).forEach(year -> line.addData(year, Math.log(rates[year])));
        return line.getSlope();
    }
}
