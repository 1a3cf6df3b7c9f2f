package org.catchgrid.tools.commands.assess;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.stock.Schaefer;
import org.catchgrid.engine.stock.StockData;
import org.catchgrid.engine.stock.StockPosterior;
import org.catchgrid.engine.stock.StockPrior;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.results.index.AnnualIndex;
import org.catchgrid.tools.study.analysis.IntervalLevel;

/** The Schaefer model fitted to one index, and the stock's status that follows from it. */
final class Assessment {
    private final AnnualIndex index;
    private final StockData data;
    private final List<StockDraw> draws;
    private final Map<Quantity, PosteriorInterval> intervals = new EnumMap<>(Quantity.class);
    private final Map<Course, List<PosteriorInterval>> courses = new EnumMap<>(Course.class);

    /** What is reported once. */
    enum Quantity {
        H,
        MSY,
        K,
        FINAL_DEPLETION,
        MEAN_CATCH_OVER_MSY,
        FINAL_HARVEST_RATIO
    }

    /**
     * What is reported for each year. The harvest ratio is {@code catch / biomass / h}, with the biomass at the start
     * of the year.
     */
    enum Course {
        DEPLETION,
        BIOMASS,
        HARVEST_RATIO,
        FITTED_INDEX
    }

    /** One of the equally likely stocks, with its depletion in each year and its best-fitting catchability. */
    private record StockDraw(Schaefer stock, double[] depletion, double catchability) {}

    /** Fits the model, or throws {@link InputException} if the priors rule the catches out. */
    Assessment(AnnualIndex index, StockData data, StockPrior prior, IntervalLevel level, Progress progress) {
        this.index = index;
        this.data = data;
        draws = StockPosterior.of(data, prior, progress).stream()
                .map(stock -> {
                    double[] depletion = stock.depletion(data.catches()).orElseThrow();
                    return new StockDraw(stock, depletion, data.catchability(depletion));
                })
                .toList();
        if (draws.isEmpty()) {
            throw new InputException("No stock that the prior for MSY allows could have yielded the catches."
                    + " Give that prior in the units of the catches.");
        }
        Arrays.stream(Quantity.values())
                .forEach(quantity -> intervals.put(quantity, PosteriorInterval.of(values(quantity), level)));
        Arrays.stream(Course.values())
                .forEach(course -> courses.put(
                        course,
                        IntStream.range(0, data.catches().length)
                                .mapToObj(year -> PosteriorInterval.of(values(course, year), level))
                                .toList()));
    }

    String name() {
        return index.name();
    }

    String unit() {
        return index.unit();
    }

    /** Returns the index for each year of the catches; NaN where it has none. */
    double[] observed() {
        return data.index();
    }

    PosteriorInterval interval(Quantity quantity) {
        return Objects.requireNonNull(intervals.get(quantity));
    }

    List<PosteriorInterval> course(Course course) {
        return Objects.requireNonNull(courses.get(course));
    }

    /** Returns equally likely values, in one order for all quantities. */
    double[] values(Quantity quantity) {
        int last = data.catches().length - 1;
        double meanCatch = data.meanCatch();
        return switch (quantity) {
            case H -> each(draw -> draw.stock().h());
            case MSY -> each(draw -> draw.stock().msy());
            case K -> each(draw -> draw.stock().k());
            case FINAL_DEPLETION -> values(Course.DEPLETION, last);
            case MEAN_CATCH_OVER_MSY -> each(draw -> meanCatch / draw.stock().msy());
            case FINAL_HARVEST_RATIO -> values(Course.HARVEST_RATIO, last);
        };
    }

    private double[] values(Course course, int year) {
        return each(draw -> {
            double share = draw.depletion()[year];
            return switch (course) {
                case DEPLETION -> share;
                case BIOMASS -> share * draw.stock().k();
                case HARVEST_RATIO ->
                    data.catches()[year]
                            / (share * draw.stock().k())
                            / draw.stock().h();
                case FITTED_INDEX -> share * draw.catchability();
            };
        });
    }

    private double[] each(ToDoubleFunction<StockDraw> value) {
        return draws.stream().mapToDouble(value).toArray();
    }

    /** Returns the chance that the final biomass is below the one that gives MSY, which is half of {@code K}. */
    double chanceOverfished() {
        return (double) Arrays.stream(values(Quantity.FINAL_DEPLETION))
                        .filter(share -> share < 0.5)
                        .count()
                / draws.size();
    }

    /** Returns the chance that the final harvest rate is above {@code h}. */
    double chanceOverfishing() {
        return (double) Arrays.stream(values(Quantity.FINAL_HARVEST_RATIO))
                        .filter(ratio -> ratio > 1)
                        .count()
                / draws.size();
    }

    /**
     * Tells whether the misfits come in runs: the correlation of each log residual with the next is more than twice its
     * standard error, {@code 1 / √T}, above zero.
     */
    boolean missesInRuns() {
        double[] residuals = IntStream.range(0, observed().length)
                .mapToDouble(t -> Math.log(
                        observed()[t] / course(Course.FITTED_INDEX).get(t).median()))
                .filter(Double::isFinite)
                .toArray();
        double products = IntStream.range(1, residuals.length)
                .mapToDouble(t -> residuals[t - 1] * residuals[t])
                .sum();
        return products
                > 2
                        / Math.sqrt(residuals.length)
                        * Arrays.stream(residuals)
                                .map(residual -> residual * residual)
                                .sum();
    }
}
