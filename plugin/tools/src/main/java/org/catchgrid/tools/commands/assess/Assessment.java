package org.catchgrid.tools.commands.assess;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.stock.StockData;
import org.catchgrid.engine.stock.StockDraws;
import org.catchgrid.engine.stock.StockHistory;
import org.catchgrid.engine.stock.StockModel;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.results.index.AnnualIndex;
import org.catchgrid.tools.study.analysis.IntervalLevel;

/** The Schaefer model fitted to one index, and the stock's status that follows from it. */
final class Assessment {
    private final AnnualIndex index;
    private final StockData data;
    private final StockDraws posterior;
    private final List<StockHistory> draws;
    private final Map<Quantity, PosteriorInterval> intervals = new EnumMap<>(Quantity.class);
    private final Map<Course, List<PosteriorInterval>> courses = new EnumMap<>(Course.class);

    /** What is reported once. */
    enum Quantity {
        H,
        MSY,
        K,
        FINAL_DEPLETION,
        MEAN_CATCH_OVER_MSY,
        FINAL_HARVEST_RATIO,
        POWER,
        PROCESS_SD,
        OBSERVATION_SD;

        boolean isEstimatedBy(StockModel model) {
            return switch (this) {
                case POWER -> model.power().isEmpty();
                case PROCESS_SD -> model.processSd().isEmpty();
                case OBSERVATION_SD -> model.needsSampling();
                default -> true;
            };
        }
    }

    /**
     * What is reported for each year. The harvest ratio is {@code catch / biomass / h}, with the biomass at the start
     * of the year.
     */
    enum Course {
        DEPLETION,
        BIOMASS,
        HARVEST_RATIO,
        FITTED_INDEX,
        PROCESS_DEVIATION
    }

    /** Summarises a posterior, or throws {@link InputException} if the priors have ruled the catches out. */
    Assessment(AnnualIndex index, StockData data, StockModel model, StockDraws posterior, IntervalLevel level) {
        this.index = index;
        this.data = data;
        this.posterior = posterior;
        draws = posterior.histories();
        if (draws.isEmpty()) {
            throw new InputException("No stock that the prior for MSY allows could have yielded the catches."
                    + " Give that prior in the units of the catches.");
        }
        Arrays.stream(Quantity.values())
                .filter(quantity -> quantity.isEstimatedBy(model))
                .forEach(quantity -> intervals.put(quantity, PosteriorInterval.of(values(quantity), level)));
        Arrays.stream(Course.values())
                .filter(course -> course != Course.PROCESS_DEVIATION || model.hasProcessError())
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

    StockDraws posterior() {
        return posterior;
    }

    Set<Quantity> quantities() {
        return intervals.keySet();
    }

    Set<Course> courses() {
        return courses.keySet();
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
            case POWER -> each(StockHistory::power);
            case PROCESS_SD -> each(StockHistory::processSd);
            case OBSERVATION_SD -> each(StockHistory::observationSd);
        };
    }

    double[] values(Course course, int year) {
        return each(draw -> {
            double share = draw.depletion()[year];
            return switch (course) {
                case DEPLETION -> share;
                case BIOMASS -> share * draw.stock().k();
                case HARVEST_RATIO ->
                    data.catches()[year]
                            / (share * draw.stock().k())
                            / draw.stock().h();
                case FITTED_INDEX -> draw.index(year);
                case PROCESS_DEVIATION -> draw.deviation(year, data.catches());
            };
        });
    }

    private double[] each(ToDoubleFunction<StockHistory> value) {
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
}
