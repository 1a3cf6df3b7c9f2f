package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.model.JointModel;

/**
 * The posterior of a joint model, seen as the posteriors of its members. Draw {@code d} of each is part of one joint
 * draw.
 */
public record JointPosterior(JointModel model, Posterior whole) {
    /**
     * Returns the draws of one member's own latent values and hyperparameters, which predict as those of a fit of its
     * model alone would. The diagnostics and the log likelihoods are those of the whole.
     */
    public Posterior member(int position) {
        JointModel.Member member = model.members().get(position);
        double[][] latent = new double[whole.draws()][];
        Arrays.setAll(latent, d -> member.latent(whole.latent()[d], whole.hyperparameters()[d]));
        double[][] values =
                Arrays.stream(whole.hyperparameters()).map(member::values).toArray(double[][]::new);
        Map<Unknown, Summary> known = known();
        List<Estimate> estimates = ReportedParameter.of(member.model()).stream()
                .map(own -> new Estimate(
                        own.part(),
                        own.name(),
                        inWhole(member, own)
                                .map(known::get)
                                .orElseGet(() ->
                                        Summary.of(own.trace(latent, values).draws()))))
                .toList();
        return new Posterior(latent, values, whole.logLikelihoods(), whole.chains(), estimates, whole.diagnostics());
    }

    /**
     * Returns every member's posterior. Only the first carries the warnings, the log likelihood and the count of
     * parameters, so that sums over the list are right.
     */
    public List<Posterior> members() {
        return members(model.members().size());
    }

    /** Returns those of the first few members, likewise. */
    public List<Posterior> members(int count) {
        Diagnostics none = new Diagnostics(whole.diagnostics().converged(), List.of(), 0, 0, List.of());
        return IntStream.range(0, count)
                .mapToObj(m -> {
                    Posterior own = member(m);
                    return m == 0
                            ? own
                            : new Posterior(
                                    own.latent(),
                                    own.hyperparameters(),
                                    new double[own.draws()],
                                    own.chains(),
                                    own.estimates(),
                                    none);
                })
                .toList();
    }

    /** Returns the method's own estimate of one of the joint hyperparameters. */
    public Summary estimate(int parameter) {
        return Objects.requireNonNull(known().get(new Unknown(false, parameter)));
    }

    /** A position in the latent vector, or among the hyperparameters. */
    private record Unknown(boolean latent, int position) {}

    /** The method's own summaries are kept where there are any, since an optimum is not the mean of its draws. */
    private Map<Unknown, Summary> known() {
        List<ReportedParameter> reported = ReportedParameter.of(model);
        return IntStream.range(0, reported.size())
                .boxed()
                .collect(Collectors.toMap(
                        k -> new Unknown(
                                reported.get(k).latent(), reported.get(k).position()),
                        k -> whole.estimates().get(k).summary()));
    }

    private static Optional<Unknown> inWhole(JointModel.Member member, ReportedParameter own) {
        if (!own.latent()) {
            return member.origins().get(own.position()).position().stream()
                    .mapToObj(position -> new Unknown(false, position))
                    .findFirst();
        }
        int effect = IntStream.range(0, member.loadings().size())
                .filter(e -> member.model().offset(e + 1) > own.position())
                .findFirst()
                .orElseThrow();
        List<JointModel.Loading> sum = member.loadings().get(effect);
        return sum.stream()
                .findFirst()
                .filter(first -> sum.equals(List.of(JointModel.Loading.identity(first.from()))))
                .map(first -> new Unknown(
                        true, first.from() + own.position() - member.model().offset(effect)));
    }
}
