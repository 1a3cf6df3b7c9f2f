package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.joint.OrderedClasses;
import org.catchgrid.engine.joint.SharedFactors;
import org.catchgrid.engine.method.FitException;
import org.catchgrid.engine.method.JointPosterior;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.method.Screening;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.model.JointModelBuilder;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.model.MemberEffect;
import org.catchgrid.engine.model.MemberParameter;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.analysis.LayerFamilies;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PartFormulas;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;

/**
 * The models of several categories of one family, joined as their analysis says. The responses of a family share
 * nothing, so there is one joint model for each: a delta family has two.
 */
public final class CategoryModel {
    private final List<String> names;
    private final List<CatchModel> categories;
    private final List<JointModel> joints = new ArrayList<>();
    private final List<JoinedField> fields = new ArrayList<>();

    /**
     * Joins some models.
     *
     * @throws InputException if they cannot be joined as the analysis says
     */
    public CategoryModel(List<String> names, List<CatchModel> categories, Workers workers, Progress progress) {
        this.names = List.copyOf(names);
        this.categories = List.copyOf(categories);
        if (LayerFamilies.apply(analysis())) {
            throw analysis()
                    .fault(
                            RecordKeys.SOURCES,
                            "Layers with families of their own can go with categories only if those are"
                                    + " fitted apart. Do that, or name one family for all the layers.");
        }
        for (int m = 0; m < categories.get(0).models().size(); m++) {
            int response = m;
            List<LatentModel> members =
                    categories.stream().map(own -> own.models().get(response)).toList();
            JointModelBuilder builder = new JointModelBuilder(names, members);
            Map<Part, List<Expression.Call>> joined = new EnumMap<>(Part.class);
            members.get(0)
                    .response()
                    .predictors()
                    .forEach(predictor -> joined.put(
                            predictor.part(),
                            categories.get(0).formula(predictor.part()).specials().stream()
                                    .filter(FieldJoin::isJoined)
                                    .toList()));
            if (analysis().get(CategoryKeys.JOIN) == CategoryKeys.Join.HYPERPARAMETERS) {
                tieTerms(builder, members, joined);
            }
            boolean factored = joined.values().stream().flatMap(List::stream).anyMatch(FieldJoin::hasFactors);
            List<double[]> modes =
                    factored ? workers.map(members.size(), c -> firstMode(members.get(c), c, progress)) : List.of();
            joined.forEach((part, calls) -> calls.forEach(call -> analysis()
                    .using(PartFormulas.key(part), () -> fields.addAll(join(builder, response, part, call, modes)))));
            joints.add(builder.build());
        }
    }

    private Arguments analysis() {
        return categories.get(0).study().analysis();
    }

    private double[] firstMode(LatentModel member, int category, Progress progress) {
        try {
            return Screening.firstMode(member, progress);
        } catch (FitException e) {
            throw analysis().fault(ModelKeys.FORMULA, names.get(category) + ": " + e.getMessage());
        }
    }

    /**
     * A family's own parameters go with the size of each category's catches, and a factor field has loadings for an sd.
     */
    private static void tieTerms(
            JointModelBuilder builder, List<LatentModel> members, Map<Part, List<Expression.Call>> joined) {
        record Name(Part part, String name) {}
        Map<Name, List<MemberParameter>> alike = new LinkedHashMap<>();
        for (int c = 0; c < members.size(); c++) {
            LatentModel member = members.get(c);
            for (int k = member.response().parameters().size();
                    k < member.parameters().size();
                    k++) {
                LatentModel.Parameter own = member.parameters().get(k);
                String name = own.hyperparameter().name();
                if (joined.getOrDefault(own.part(), List.of()).stream()
                        .noneMatch(call -> FieldJoin.hasFactors(call) && isSdOf(call, name))) {
                    alike.computeIfAbsent(new Name(own.part(), name), key -> new ArrayList<>())
                            .add(new MemberParameter(c, k));
                }
            }
        }
        alike.values().forEach(builder::tie);
    }

    /** Tells whether a name is that of a field's standard deviation, or of one of its blocks'. */
    private static boolean isSdOf(Expression.Call field, String name) {
        String stem = "sd(" + FieldTerm.name(field);
        return field.option("years").isPresent() ? name.startsWith(stem + "[") : name.equals(stem + ")");
    }

    private List<JoinedField> join(
            JointModelBuilder builder, int response, Part part, Expression.Call call, List<double[]> modes) {
        Map<String, List<MemberEffect>> blocks = new LinkedHashMap<>();
        for (int c = 0; c < names.size(); c++) {
            List<Effect> effects = builder.model(c).effects();
            for (int e = 0; e < effects.size(); e++) {
                List<Hyperparameter> own = effects.get(e).term().hyperparameters();
                if (effects.get(e).part() == part
                        && !own.isEmpty()
                        && isSdOf(call, own.get(0).name())) {
                    blocks.computeIfAbsent(own.get(0).name(), key -> new ArrayList<>())
                            .add(new MemberEffect(c, e));
                }
            }
        }
        List<JoinedField> made = new ArrayList<>();
        blocks.forEach((sd, effects) -> {
            String name = sd.substring("sd(".length(), sd.length() - 1);
            OptionalInt count = FieldJoin.factors(call);
            if (count.isEmpty()) {
                made.add(new JoinedField(
                        name,
                        part,
                        call,
                        response,
                        effects,
                        new OrderedClasses(builder, effects, "rho_categories(" + name + ")")::covariance,
                        Optional.empty()));
                return;
            }
            refuse(call, sd, count.getAsInt());
            List<double[]> rough = effects.stream()
                    .map(own -> Arrays.copyOfRange(
                            modes.get(own.member()),
                            builder.model(own.member()).offset(own.effect()),
                            builder.model(own.member()).offset(own.effect() + 1)))
                    .toList();
            SharedFactors factors = new SharedFactors(builder, effects, name, count.getAsInt(), rough);
            made.add(new JoinedField(name, part, call, response, effects, factors::covariance, Optional.of(factors)));
        });
        return made;
    }

    private void refuse(Expression.Call call, String sd, int count) {
        if (count > names.size()) {
            throw new InputException(call.text() + " has more factors than the " + names.size()
                    + " categories that were caught. Use fewer.");
        }
        if (analysis().find(ModelKeys.PRIORS).orElse(Map.of()).keySet().stream()
                .anyMatch(name -> Names.fold(name).endsWith(Names.fold(sd)))) {
            throw analysis()
                    .fault(
                            ModelKeys.PRIORS,
                            sd + " follows from the loadings of the shared factors, so it takes no"
                                    + " prior. Remove that prior.");
        }
    }

    public List<String> names() {
        return names;
    }

    /** Lists the joint models, one for each of the family's responses. */
    public List<JointModel> joints() {
        return Collections.unmodifiableList(joints);
    }

    public List<JoinedField> fields() {
        return Collections.unmodifiableList(fields);
    }

    /** Returns one category's fit, given the posterior of each joint model. Its diagnostics are those of the whole. */
    public Fit fitOf(int category, List<Posterior> wholes) {
        return categories
                .get(category)
                .fitted(IntStream.range(0, joints.size())
                        .mapToObj(m -> new JointPosterior(joints.get(m), wholes.get(m)).member(category))
                        .toList());
    }

    /**
     * Returns about how many operations one Newton step of the dearest joint model takes; infinite if it does not fit
     * in memory.
     */
    public double operations(Progress progress) {
        try {
            return joints.stream()
                    .mapToDouble(joint -> Screening.operations(joint, progress))
                    .max()
                    .orElseThrow();
        } catch (FitException tooLarge) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
