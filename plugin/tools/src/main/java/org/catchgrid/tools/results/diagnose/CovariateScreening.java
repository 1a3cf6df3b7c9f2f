package org.catchgrid.tools.results.diagnose;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.diagnose.Residuals;
import org.catchgrid.engine.diagnose.VarianceShare;
import org.catchgrid.engine.sparse.ValueOrder;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.CandidateColumns;
import org.catchgrid.tools.study.records.Records;

/**
 * Whether columns that the model does not use go with the catch, with what the model has left unexplained, and with
 * time, place, vessel and the other covariates. Every figure is a {@link VarianceShare}. It changes nothing in the fit.
 *
 * @param records the positions of the records that were looked at
 * @param named whether the user chose the columns
 * @param cpue of those records; NaN for one that is not of the index's kind
 * @param residuals for each response, the quantile residuals of those records; NaN where it has none
 * @param others what the candidates are held against: time, place, vessel, the model's covariates, and the candidates
 * @param candidates the one that accounts for most of the residuals first
 */
public record CovariateScreening(
        int[] records,
        boolean named,
        double[] cpue,
        List<double[]> residuals,
        List<String> others,
        List<CovariateScreening.Candidate> candidates) {
    /** The positions among {@link #others} of the three that every screening has, and of the first covariate. */
    public static final int TIME = 0;

    public static final int PLACE = 1;
    public static final int VESSEL = 2;
    private static final int FIRST_COVARIATE = 3;

    /** A candidate is worth trying if it accounts for this share of some residuals, and surely. */
    private static final double LEAST_SHARE = 0.01;

    private static final double SURE = 1e-3;

    /**
     * One column.
     *
     * @param known how many of the records have a value
     * @param ofCpue the share of the variation in the ranks of CPUE that it accounts for
     * @param ofResiduals likewise for each response's residuals
     * @param dueTo the share of its own variation that each of the others accounts for; NaN for itself, or if not known
     */
    public record Candidate(
            ModelCovariate covariate, int known, double ofCpue, List<VarianceShare> ofResiduals, double[] dueTo) {
        double mostOfResiduals() {
            return ofResiduals.stream()
                    .mapToDouble(VarianceShare::share)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
        }

        /** Tells whether the model has clearly left something that this column accounts for. */
        public boolean isPromising() {
            return ofResiduals.stream().anyMatch(part -> part.share() >= LEAST_SHARE && part.p() < SURE);
        }

        /** Returns the position among the others of the covariate that accounts for most of it, if there is any. */
        public Optional<Integer> closest() {
            return IntStream.range(FIRST_COVARIATE, dueTo.length)
                    .filter(other -> dueTo[other] > 0)
                    .boxed()
                    .max(Comparator.comparingDouble(other -> dueTo[other]));
        }
    }

    /** Screens some columns against a fit's checks. */
    public static CovariateScreening of(CandidateColumns columns, CatchModel model, FitDiagnostics checks) {
        Study study = model.study();
        int[] rows = columns.records();
        Records sample = study.records().select(rows);
        int ofIndex = study.indexCatches().size();
        double[] cpue = IntStream.range(0, rows.length)
                .mapToDouble(row -> rows[row] < ofIndex ? model.family().observed(sample.catches(), row) : Double.NaN)
                .toArray();
        double[] ranks = ValueOrder.ranks(cpue);
        List<double[]> residuals = checks.parts().stream()
                .map(part -> Vectors.select(
                        ofRecords(part.residuals(), study.records().size()), rows))
                .toList();
        List<ScreenedColumn> chosen = new CandidateChoice(model, sample, ranks).among(columns);
        List<ScreenedColumn> others = others(model, checks, rows, chosen);
        return new CovariateScreening(
                rows,
                columns.named(),
                cpue,
                residuals,
                others.stream().map(ScreenedColumn::name).toList(),
                chosen.stream()
                        .map(column -> new Candidate(
                                column.covariate(),
                                column.known(),
                                column.explains(ranks).share(),
                                residuals.stream().map(column::explains).toList(),
                                others.stream()
                                        .mapToDouble(other -> other.name().equals(column.name())
                                                ? Double.NaN
                                                : column.shareDueTo(other))
                                        .toArray()))
                        .sorted(Comparator.comparingDouble(Candidate::mostOfResiduals)
                                .reversed())
                        .toList());
    }

    private static double[] ofRecords(Residuals residuals, int records) {
        double[] all = Vectors.filled(records, Double.NaN);
        IntStream.range(0, residuals.records().length)
                .forEach(row -> all[residuals.records()[row]] = residuals.quantile()[row]);
        return all;
    }

    private static List<ScreenedColumn> others(
            CatchModel model, FitDiagnostics checks, int[] rows, List<ScreenedColumn> chosen) {
        Study study = model.study();
        Records records = study.records();
        Optional<FleetOverlap> fleet =
                FleetOverlap.of(study, checks.terms()).stream().findFirst();
        Function<int[], Column> coded =
                codes -> NumberColumn.of(rows.length, row -> codes[rows[row]] < 0 ? Double.NaN : codes[rows[row]]);
        List<ScreenedColumn> others = new ArrayList<>(List.of(
                ScreenedColumn.factor(records.time(), coded.apply(records.timeOfRecord())),
                ScreenedColumn.factor("place (cell)", coded.apply(study.domain().cellOfRecord())),
                ScreenedColumn.factor(
                        fleet.map(FleetOverlap::name).orElse("vessel (not known)"),
                        fleet.map(FleetOverlap::ofRecord)
                                .map(coded)
                                .orElse(NumberColumn.constant(Double.NaN, rows.length)))));
        Set<String> seen = new HashSet<>(
                others.stream().map(ScreenedColumn::name).map(Names::fold).toList());
        Stream.concat(
                        ModelCovariate.of(model).stream()
                                .map(own -> ScreenedColumn.of(new ModelCovariate(
                                        own.name(), own.values().select(rows), own.factor()))),
                        chosen.stream())
                .filter(column -> seen.add(Names.fold(column.name())))
                .forEach(others::add);
        return others;
    }

    /**
     * Names the candidates that are worth trying. It is no warning, since only the analyst knows whether one belongs.
     */
    public void remark(Notes notes) {
        List<String> promising = candidates.stream()
                .filter(Candidate::isPromising)
                .map(one -> one.covariate().name() + " (" + Numbers.format(100 * one.mostOfResiduals(), 2) + "%)")
                .toList();
        if (!promising.isEmpty()) {
            notes.remark("Some of the residuals' variance goes with " + Names.list(promising)
                    + ". See screening.csv, and try with compare any that changes catchability.");
        }
    }

    /** Writes {@code screening.csv}, unless there is no candidate. */
    public void write(Path folder) throws IOException {
        if (candidates.isEmpty()) {
            return;
        }
        VarianceShare none = new VarianceShare(Double.NaN, Double.NaN);
        CsvOutput.write(
                folder.resolve("screening.csv"),
                List.of(
                        "column",
                        "kind",
                        "closest",
                        "closest_share",
                        "records",
                        "cpue_share",
                        "residual_share",
                        "residual_p",
                        "presence_residual_share",
                        "presence_residual_p",
                        "time_share",
                        "place_share",
                        "vessel_share"),
                candidates.stream().map(one -> {
                    VarianceShare main = one.ofResiduals().get(0);
                    VarianceShare presence =
                            residuals.size() > 1 ? one.ofResiduals().get(1) : none;
                    return CsvOutput.row(
                            List.of(
                                    one.covariate().name(),
                                    one.covariate().factor() ? "factor" : "number",
                                    one.closest().map(others::get).orElse("")),
                            one.closest().map(other -> one.dueTo()[other]).orElse(Double.NaN),
                            one.known(),
                            one.ofCpue(),
                            main.share(),
                            main.p(),
                            presence.share(),
                            presence.p(),
                            one.dueTo()[TIME],
                            one.dueTo()[PLACE],
                            one.dueTo()[VESSEL]);
                }));
    }
}
