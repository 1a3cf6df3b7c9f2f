package org.catchgrid.tools.present.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.joint.SharedFactors;
import org.catchgrid.engine.method.Estimate;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.results.diagnose.InformationCriteria;
import org.catchgrid.tools.results.index.BycatchPair;
import org.catchgrid.tools.results.index.CategoryCorrelations;
import org.catchgrid.tools.results.index.CategorySurfaces;
import org.catchgrid.tools.results.index.Composition;
import org.catchgrid.tools.results.index.FactorMaps;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.index.IndexLevel;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.results.model.CategoryModel;
import org.catchgrid.tools.results.model.ParameterEstimates;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.analysis.MethodName;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Study;

/**
 * Everything that a fit of several categories has shown. All are on one ground and one time axis, and draw {@code d} of
 * each belongs to one joint draw.
 *
 * @param joint empty if they were fitted apart
 * @param correlations of the predicted maps, and then of each joined field
 */
public record CategoryResults(
        List<String> names,
        List<FitResults> each,
        Optional<CategoryResults.Joint> joint,
        Optional<BycatchPair> pair,
        CategorySurfaces surfaces,
        Composition composition,
        List<CategoryCorrelations> correlations,
        List<FactorMaps> factors) {
    /** A joint fit: the model, and the posterior of each of its joint models. */
    public record Joint(CategoryModel model, List<Posterior> wholes) {}

    /** Works out what needs more than one category. */
    public static CategoryResults of(
            List<String> names,
            List<FitResults> each,
            Optional<Joint> joint,
            Optional<BycatchPair> pair,
            Workers workers,
            Progress progress) {
        IntervalLevel level = each.get(0).plan().level();
        CategorySurfaces surfaces = CategorySurfaces.of(
                each.stream().map(FitResults::model).toList(),
                each.stream().map(FitResults::fit).toList(),
                pair,
                workers,
                progress);
        List<CategoryCorrelations> correlations = new ArrayList<>(List.of(surfaces.overlap()));
        List<FactorMaps> factors = new ArrayList<>();
        joint.ifPresent(own -> own.model().fields().forEach(field -> {
            Posterior whole = own.wholes().get(field.model());
            correlations.add(CategoryCorrelations.of(field, whole, level));
            if (field.factors().isPresent()) {
                factors.add(FactorMaps.of(
                        field, whole, each.get(field.categories()[0]).model()));
            }
        }));
        return new CategoryResults(
                names,
                each,
                joint,
                pair.filter(two -> !surfaces.ratio().isEmpty()),
                surfaces,
                Composition.of(
                        each.stream().map(own -> own.forecast().meanDraws()).toList(), level),
                List.copyOf(correlations),
                List.copyOf(factors));
    }

    /** Returns the first category's study, whose ground and time axis are those of all. */
    public Study study() {
        return each.get(0).study();
    }

    public boolean converged() {
        return each.stream().allMatch(FitResults::converged);
    }

    /** Returns the draws of the mean index of all the categories together: {@code [time][draw]}. */
    private double[][] sumDraws() {
        return IntStream.range(0, study().records().times().size())
                .mapToObj(time -> each.stream()
                        .map(own -> own.forecast().meanDraws()[time])
                        .reduce((a, b) -> Vectors.plus(a, 1, b))
                        .orElseThrow())
                .toArray(double[][]::new);
    }

    /** Returns the indices of all the categories together. */
    public List<Index> sum() {
        IndexPlan plan = each.get(0).plan();
        List<Index.Value> nominal = IntStream.range(0, study().records().times().size())
                .mapToObj(time -> Index.Value.exact(each.stream()
                        .mapToDouble(own -> own.forecast()
                                .index("nominal")
                                .values()
                                .get(time)
                                .estimate())
                        .sum()))
                .toList();
        Index mean = meanOfSum();
        Index total = mean.times("total", study().domain().ground().totalKm2());
        return Stream.concat(
                        Stream.of(Index.ofEstimates("nominal", nominal, plan.base()), mean, total),
                        plan.inTonnes(total).stream())
                .toList();
    }

    /** Returns the mean index of all the categories together. */
    public Index meanOfSum() {
        return Index.of(
                Indices.MEAN,
                sumDraws(),
                each.get(0).plan().base(),
                each.get(0).plan().level());
    }

    /** Names the quantity that every category's index is of. A unit that is made from one's own column is left out. */
    public String quantity() {
        List<String> all = each.stream()
                .map(own -> new AxisLabels(own.study()).cpue())
                .distinct()
                .toList();
        return all.size() == 1 ? all.get(0) : new AxisLabels(study()).quantity();
    }

    /** Lists each category's indices. */
    public List<IndexLevel> levels() {
        return IntStream.range(0, names.size())
                .mapToObj(
                        c -> new IndexLevel(names.get(c), each.get(c).forecast().indices()))
                .toList();
    }

    /** Lists the parameters: those that are shared by their own names, and the others behind their category's. */
    public List<Estimate> estimates() {
        Arguments analysis = study().analysis();
        if (joint.isEmpty()) {
            return IntStream.range(0, names.size())
                    .boxed()
                    .flatMap(c -> ParameterEstimates.of(each.get(c).fit(), analysis).stream()
                            .map(own -> new Estimate(
                                    own.part(), JointModel.labelled(names.get(c), own.name()), own.summary())))
                    .toList();
        }
        CategoryModel model = joint.get().model();
        List<Estimate> estimates = new ArrayList<>();
        for (int m = 0; m < model.joints().size(); m++) {
            int response = m;
            List<SharedFactors> factors = model.fields().stream()
                    .filter(field -> field.model() == response)
                    .flatMap(field -> field.factors().stream())
                    .toList();
            List<Estimate> all = ParameterEstimates.of(
                    model.joints().get(m), joint.get().wholes().get(m), analysis);
            int coefficients = all.size() - model.joints().get(m).parameters().size();
            IntStream.range(0, all.size())
                    .filter(k ->
                            k < coefficients || factors.stream().noneMatch(own -> own.hasLoading(k - coefficients)))
                    .mapToObj(all::get)
                    .forEach(estimates::add);
        }
        return estimates;
    }

    /** Returns the likelihood of all the catches. In a joint fit, each category carries that of the whole. */
    public InformationCriteria criteria() {
        MethodName method = study().analysis().get(ModelKeys.METHOD);
        int records =
                each.stream().mapToInt(own -> own.study().records().size()).sum();
        List<InformationCriteria> parts = each.stream()
                .limit(joint.isPresent() ? 1 : each.size())
                .map(own -> InformationCriteria.of(own.fit(), method, records))
                .toList();
        return new InformationCriteria(
                method.bayesian(),
                parts.stream().mapToDouble(InformationCriteria::logLikelihood).sum(),
                parts.stream().mapToDouble(InformationCriteria::parameters).sum(),
                records);
    }
}
