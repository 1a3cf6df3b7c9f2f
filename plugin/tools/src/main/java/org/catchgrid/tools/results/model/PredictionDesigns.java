package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.GroundPrediction;
import org.catchgrid.engine.predict.Places;
import org.catchgrid.engine.predict.PointDesign;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PartFormulas;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.jspecify.annotations.Nullable;

/** Says how predictions follow from a model's fit. Times are positions among the time steps. */
public final class PredictionDesigns {
    /** A larger ground is taken in pieces, since a design needs several times its own memory while it is built. */
    private static final int POINTS_A_PIECE = 64 * GroundPrediction.BLOCK;

    private static final int[] FIRST_POINT = {0};

    private final Study study;
    private final PredictionRows prediction;
    private final List<PlacedTerms> placed;
    private final List<LatentModel> models;
    private final Map<Part, PartFormulas.Source> formulas;
    private final List<Part> parts;
    private @Nullable Extrapolation extrapolation;
    private double[] ceilings = {};

    PredictionDesigns(
            TermContext context,
            List<Part> parts,
            Map<Part, PartFormulas.Source> formulas,
            List<PlacedTerms> placed,
            List<LatentModel> models) {
        study = context.study();
        prediction = context.prediction();
        this.parts = parts;
        this.formulas = formulas;
        this.placed = placed;
        this.models = models;
    }

    /** Returns the ground that the records do not support. */
    public synchronized Extrapolation extrapolation() {
        if (extrapolation == null) {
            extrapolation = Extrapolation.of(study);
        }
        return extrapolation;
    }

    private synchronized double[] ceilings(double general) {
        if (ceilings.length == 0) {
            ceilings = PredictionCeilings.of(study, extrapolation(), general);
        }
        return ceilings;
    }

    /** Puts the analysis's ceiling, if it has one, on the places of some of the prediction points. */
    private Places capped(Places places, UnaryOperator<double[]> atThosePoints) {
        return study.analysis()
                .find(IndexKeys.CEILING)
                .map(general -> new Places(places.designs(), places.group(), atThosePoints.apply(ceilings(general))))
                .orElse(places);
    }

    /** Returns what the main index and the maps are for. */
    public CatchabilityScenario main() {
        return prediction.scenarios().get(0);
    }

    /** Returns what the indices for each level of {@code by} are for. */
    public List<CatchabilityScenario> parts() {
        return prediction.scenarios().subList(1, prediction.scenarios().size());
    }

    /** Returns a scenario's strata, if the analysis has any. */
    public Optional<FishedStrata> strata(CatchabilityScenario scenario) {
        return prediction.strata(scenario);
    }

    /** Returns the prediction points under each of the main scenario's settings. */
    public List<Places> overGround(int time) {
        return overGround(time, main());
    }

    /** Returns a column of the model at the prediction points, under each of the main scenario's settings. */
    public List<double[]> habitat(int time, String name) {
        return prediction
                .overGround(time, main())
                .map(rows -> rows.scope().numbers(new Expression.Name(name)))
                .toList();
    }

    /** Tells whether a column may differ between time steps, or between a scenario's settings. */
    public boolean changes(String column, CatchabilityScenario scenario) {
        return prediction.changes(column, scenario);
    }

    boolean variesOverGround(String column) {
        return prediction.variesOverGround(column);
    }

    /**
     * Tells whether any term but the spatial fields differs between time steps, anywhere on the ground.
     *
     * @param separable whether one point can speak for all, as {@link AlikeSteps#separable} tells
     */
    public boolean changesApartFromFields(boolean separable) {
        IntFunction<List<PointDesign>> at = time -> (separable ? atFirstPoint(time, main()) : overGround(time))
                .get(0)
                .designs();
        List<PointDesign> first = at.apply(0);
        return IntStream.range(1, study.records().times().size())
                .mapToObj(at)
                .anyMatch(later -> IntStream.range(0, first.size())
                        .anyMatch(part ->
                                !same(first.get(part).rest(), later.get(part).rest())));
    }

    private static boolean same(SparseRows a, SparseRows b) {
        return IntStream.rangeClosed(0, a.rows()).allMatch(row -> a.start(row) == b.start(row))
                && IntStream.range(0, a.start(a.rows()))
                        .allMatch(entry -> a.column(entry) == b.column(entry) && a.value(entry) == b.value(entry));
    }

    /** Returns the prediction points at each time of a period, under each of the main scenario's settings. */
    public List<Places> overGround(int[] period) {
        return Arrays.stream(period)
                .mapToObj(this::overGround)
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the prediction points under each of a scenario's settings. */
    public List<Places> overGround(int time, CatchabilityScenario scenario) {
        return overGround(time, scenario, scenario.settings().size());
    }

    private List<Places> overGround(int time, CatchabilityScenario scenario, int settings) {
        return prediction
                .overGround(time, scenario)
                .limit(settings)
                .map(rows -> places(
                        rows,
                        (terms, part, model) -> new PointDesign(
                                terms.design(part, false, rows),
                                terms.design(part, true, rows),
                                terms.simulated(part, time, model))))
                .map(places -> capped(places, all -> all))
                .toList();
    }

    /** Gives some of the prediction points at a time, under a number of a scenario's first settings. */
    public interface Piece {
        List<Places> at(int time, CatchabilityScenario scenario, int settings);
    }

    /** Streams the ground in pieces of a bounded size, in order. */
    public Stream<Piece> pieces() {
        return pieces(POINTS_A_PIECE);
    }

    /** Streams it in pieces of a number of points, unless a field is simulated, which needs them all at once. */
    public Stream<Piece> pieces(int size) {
        PredictionGrid ground = study.domain().ground();
        if (ground.size() <= size
                || IntStream.range(0, study.records().times().size()).anyMatch(this::simulates)) {
            return Stream.of(this::overGround);
        }
        return IntStream.range(0, (ground.size() + size - 1) / size)
                .mapToObj(k -> piece(IntStream.range(k * size, Math.min(ground.size(), (k + 1) * size))
                        .toArray()));
    }

    private boolean simulates(int time) {
        return parts.stream()
                .anyMatch(part -> !placed.get(modelOf(part))
                        .simulated(part, time, models.get(modelOf(part)))
                        .isEmpty());
    }

    private Piece piece(int[] points) {
        PredictionGrid some = study.domain().ground().select(points);
        return (time, scenario, settings) -> prediction
                .over(some, time, scenario)
                .limit(settings)
                .map(rows -> atPoints(rows, time, points))
                .toList();
    }

    /** Returns the first prediction point under each of a scenario's settings. */
    public List<Places> atFirstPoint(int time, CatchabilityScenario scenario) {
        return piece(FIRST_POINT).at(time, scenario, scenario.settings().size());
    }

    /** Returns some of the prediction points at each time of a period, under each of the main scenario's settings. */
    public List<Places> overPoints(int[] period, int[] points) {
        Piece some = piece(points);
        return Arrays.stream(period)
                .boxed()
                .flatMap(time -> some.at(time, main(), main().settings().size()).stream())
                .toList();
    }

    /** Returns the places of a scenario's strata, under each of its settings that they do not fix themselves. */
    public List<Places> overStrata(int time, CatchabilityScenario scenario) {
        int[] points = strata(scenario).orElseThrow().point();
        return prediction
                .overStrata(time, scenario)
                .map(rows -> atPoints(rows, time, points))
                .toList();
    }

    private Places atPoints(DesignRows rows, int time, int[] points) {
        Places some = places(
                rows,
                (terms, part, model) -> new PointDesign(
                        terms.design(part, false, rows),
                        terms.design(part, true, rows),
                        terms.simulated(part, time, model).stream()
                                .<PointDesign.Simulated>map(field -> (draw, latent, values) ->
                                        Vectors.select(field.at(draw, latent, values), points))
                                .toList()));
        return capped(some, all -> Vectors.select(all, points));
    }

    /** Returns one standard set, whose habitat is held too and whose fields are zero, under a scenario's settings. */
    public List<Places> atStandardSet(int time, CatchabilityScenario scenario) {
        return scenario.settings().stream()
                .map(setting -> atStandardSets(time, setting.values()))
                .toList();
    }

    /** Returns a standard set for each row of a table, with that row's values in place of the held ones. */
    public Places atStandardSets(int time, Table values) {
        DesignRows rows = prediction.standard(time, values);
        return places(
                rows,
                (terms, part, model) ->
                        new PointDesign(terms.design(part, false, rows), SparseRows.zeros(rows.size(), model.size())));
    }

    /**
     * Returns what a survey would read, and what the main index would be made of, in a time step or the next.
     *
     * @param next true for the step after the fit's last, which {@code step} must then be
     * @param fishedAs the survey's own values of catchability columns, where they are not the index's
     */
    public SurveyTime atSurvey(Fit fit, int step, boolean next, Map<String, String> fishedAs) {
        List<DesignRows> rows = Stream.concat(
                        prediction.overGround(step, main()), Stream.of(prediction.fishedAs(step, fishedAs)))
                .toList();
        ForwardProjection stepper = new ForwardProjection(study, rows, next);
        return new SurveyTime(
                stepper.label(step),
                step,
                next,
                parts.stream()
                        .map(part -> stepper.forward(
                                placed.get(modelOf(part)),
                                part,
                                models.get(modelOf(part)),
                                Vectors.mean(fit.posteriors().get(modelOf(part)).hyperparameters())))
                        .toList(),
                groupAt(rows.get(0)),
                groupAt(rows.get(rows.size() - 1)));
    }

    /**
     * Returns each part's predictor at the records from one up to another, without its offset, even where that part was
     * not fitted to them.
     */
    public List<SparseRows> atRecords(int from, int to) {
        return parts.stream()
                .map(part -> placed.get(modelOf(part)).atRecords(part, from, to))
                .toList();
    }

    /** Returns each record's group for the dispersion. */
    public int[] dispersionOfRecords() {
        return study.analysis()
                .find(ModelKeys.DISPERSION)
                .map(study.records().covariates()::column)
                .map(column -> Levels.of(column).codes(column))
                .orElseGet(() -> new int[study.records().size()]);
    }

    private interface Designer {
        PointDesign design(PlacedTerms terms, Part part, LatentModel model);
    }

    private int modelOf(Part part) {
        return IntStream.range(0, placed.size())
                .filter(m -> placed.get(m).holds(part))
                .findFirst()
                .orElseThrow();
    }

    private Places places(DesignRows rows, Designer designer) {
        Arguments analysis = study.analysis();
        return new Places(
                parts.stream()
                        .map(part -> analysis.using(
                                Objects.requireNonNull(formulas.get(part)).key(),
                                () -> designer.design(placed.get(modelOf(part)), part, models.get(modelOf(part)))))
                        .toList(),
                groupAt(rows));
    }

    private int groupAt(DesignRows rows) {
        return study.analysis()
                .find(ModelKeys.DISPERSION)
                .map(name -> groupAt(rows, name))
                .orElse(0);
    }

    private int groupAt(DesignRows rows, String name) {
        int[] groups = Levels.of(study.records().covariates().column(name)).codes(prediction.asObserved(name, rows));
        if (groups[0] < 0 || Arrays.stream(groups).anyMatch(group -> group != groups[0])) {
            throw study.analysis()
                    .fault(
                            ModelKeys.DISPERSION,
                            UserMessage.of(name + " varies over the map, and a prediction takes one variance."
                                            + " Hold it in ")
                                    .key(IndexKeys.HOLD, "[index]")
                                    .text(", or name a column such as the gear or the source."));
        }
        return groups[0];
    }
}
