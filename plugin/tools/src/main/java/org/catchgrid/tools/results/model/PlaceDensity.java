package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.Places;
import org.catchgrid.engine.predict.PointDesign;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.study.domain.PredictionGrid;

/**
 * The log density that a fleet responds to, as a linear function of a catch model's latent values: the mean of the
 * index's predictors over each place's open ground. What is the same in all places at a time is left out.
 */
record PlaceDensity(CatchModel model, FishingPlaces places) {
    /** What is left of a column once its mean is taken off is only rounding, if it is under this share of that mean. */
    private static final double ROUNDING = 1e-9;

    /** Returns a design for each of the models that predict, with the rows of {@link FishingPlaces#counts}. */
    List<SparseRows> designs(List<LogbookSets> steps, int rows) {
        List<SparseRows.Builder> builders = model.predicting().stream()
                .map(own -> new SparseRows.Builder(rows, own.size()))
                .toList();
        double[] slopes = slopes();
        for (LogbookSets step : steps) {
            List<Places> settings = model.designs().overGround(step.time());
            List<int[]> points = openPoints(step);
            for (int m = 0; m < builders.size(); m++) {
                addCentred(means(m, settings, points, slopes), builders.get(m));
            }
        }
        return builders.stream().map(SparseRows.Builder::build).toList();
    }

    /**
     * Returns how much log density changes with each part's predictor. The log of a chance is not linear in its logit,
     * so its slope is taken at the records' overall chance.
     */
    private double[] slopes() {
        Catches catches = model.study().indexCatches();
        double chance = Families.name(model.study()).predictsChance()
                ? IntStream.range(0, catches.size())
                        .mapToDouble(record -> model.family().observed(catches, record))
                        .average()
                        .orElseThrow()
                : Vectors.sum(catches.successes()) / Vectors.sum(catches.trials());
        double[] parameters = model.predicting().stream()
                .map(LatentModel::response)
                .flatMap(response -> response.distribution().parameters(1, 1).stream())
                .mapToDouble(Hyperparameter::start)
                .toArray();
        return model.family().expectation(parameters, catches.standard()).terms().stream()
                .mapToDouble(term -> switch (term) {
                    case LINEAR -> 1;
                    case CHANCE -> 1 - chance;
                    case COMPLEMENT -> chance - 1;
                })
                .toArray();
    }

    /** Lists the open points of each place that has any. */
    private List<int[]> openPoints(LogbookSets step) {
        PredictionGrid ground = model.study().domain().ground();
        return IntStream.range(0, ground.size())
                .filter(point -> step.km2()[ground.cell()[point]] > 0)
                .boxed()
                .collect(Collectors.groupingBy(
                        point -> places.ofCell()[ground.cell()[point]], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> own.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    private SparseRows means(int m, List<Places> settings, List<int[]> points, double[] slopes) {
        double[] km2 = model.study().domain().ground().km2();
        LatentModel own = model.predicting().get(m);
        SparseRows.Builder builder = new SparseRows.Builder(points.size(), own.size());
        for (int[] place : points) {
            double[] row = new double[own.size()];
            double share = 1 / (Vectors.sum(Vectors.select(km2, place)) * settings.size());
            for (Predictor predictor : own.response().predictors()) {
                int part = model.family().parts().indexOf(predictor.part());
                for (Places setting : settings) {
                    PointDesign design = setting.designs().get(part);
                    for (int point : place) {
                        design.rest().addRowTo(point, slopes[part] * share * km2[point], row);
                        design.field().addRowTo(point, slopes[part] * share * km2[point], row);
                    }
                }
            }
            addRow(row, builder);
        }
        return builder.build();
    }

    /** Takes its mean off each column that every row has. The counts' level would otherwise have to undo it. */
    private static void addCentred(SparseRows rows, SparseRows.Builder target) {
        double[] means = new double[rows.columns()];
        int[] present = new int[rows.columns()];
        for (int entry = 0; entry < rows.start(rows.rows()); entry++) {
            means[rows.column(entry)] += rows.value(entry) / rows.rows();
            present[rows.column(entry)]++;
        }
        Arrays.setAll(means, column -> present[column] == rows.rows() ? means[column] : 0);
        for (int place = 0; place < rows.rows(); place++) {
            double[] row = Vectors.times(-1, means);
            rows.addRowTo(place, 1, row);
            Arrays.setAll(row, column -> Math.abs(row[column]) > ROUNDING * Math.abs(means[column]) ? row[column] : 0);
            addRow(row, target);
        }
    }

    private static void addRow(double[] row, SparseRows.Builder builder) {
        for (int column = 0; column < row.length; column++) {
            builder.add(column, row[column]);
        }
        builder.endRow();
    }
}
