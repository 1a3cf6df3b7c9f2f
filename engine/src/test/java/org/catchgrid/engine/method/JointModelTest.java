package org.catchgrid.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.catchgrid.engine.family.Counts;
import org.catchgrid.engine.family.GammaDistribution;
import org.catchgrid.engine.family.Gaussian;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.PoissonDistribution;
import org.catchgrid.engine.family.PoissonLinkDelta;
import org.catchgrid.engine.family.Tweedie;
import org.catchgrid.engine.joint.FactorRotation;
import org.catchgrid.engine.joint.OrderedClasses;
import org.catchgrid.engine.joint.SharedFactors;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.model.JointModelBuilder;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.model.MemberEffect;
import org.catchgrid.engine.model.MemberParameter;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JointModelTest {
    private static final double[][] LOADINGS = {{1, 0}, {0.5, 0.8}, {-0.7, 0.4}, {0.3, -0.6}, {0.9, 0.3}};

    private static Community mixed() {
        return Community.simulate(
                List.of(
                        new Tweedie(),
                        new Gaussian(),
                        new Counts(new PoissonDistribution()),
                        new PoissonLinkDelta(new GammaDistribution())),
                LOADINGS,
                12,
                4,
                new Random(1));
    }

    private static Community normal(int species, int sites, int repeats) {
        return Community.simulate(
                Collections.nCopies(species, new Gaussian()), LOADINGS, sites, repeats, new Random(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shared", "factors", "ordered", "copies"})
    void gradientsMatchFiniteDifferences(String joining) {
        Community community = mixed();
        JointModelBuilder builder = community.builder();
        switch (joining) {
            case "shared" -> builder.share(community.each(Community.FIELD));
            case "factors" -> community.factors(builder, 2);
            case "ordered" -> new OrderedClasses(builder, community.each(Community.FIELD), "rho(class)");
            default -> {
                // One record then meets the same joint values twice, and a loading scales a coefficient.
                int strength =
                        builder.addParameter(Part.MAIN, new Hyperparameter("b", Range.REAL, Normal.STANDARD, 0, 0));
                for (int effect : new int[] {0, 1}) {
                    int from =
                            builder.loadings(new MemberEffect(0, effect)).get(0).from();
                    builder.express(new MemberEffect(3, effect), List.of(new JointModel.Loading(from, strength, 2)));
                    builder.express(new MemberEffect(3, effect + 2), List.of(JointModel.Loading.identity(from)));
                }
            }
        }
        Problem problem = new Problem(builder.build(), Progress.NONE);
        Random random = new Random(3);
        double[] theta =
                random.doubles(problem.hyperparameters().size(), -0.6, 0.3).toArray();
        Objective.Point point = ApproximationTest.assertGradient(
                new HyperPosterior(problem), theta, problem.prior().mean());

        Peak peak = new Peak(point, new double[0][], 0, true, new double[0][]);
        ApproximationTest.assertGradient(
                MarginalLikelihood.around(problem, peak, Problem.Coefficients.FROZEN),
                Vectors.join(
                        theta,
                        random.doubles(problem.coefficients().length, -0.2, 0.2).toArray()),
                point.latent());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void normalMembersHaveTheDenseMarginalLikelihood(boolean byFactors) {
        Community community = normal(3, 6, 2);
        JointModelBuilder builder = community.builder();
        Function<double[], double[][]> between = byFactors
                ? community.factors(builder, 2)::covariance
                : new OrderedClasses(builder, community.each(Community.FIELD), "rho(class)")::covariance;
        JointModel joint = builder.build();
        Problem problem = new Problem(joint, Progress.NONE);
        double[] theta =
                new Random(4).doubles(joint.parameters().size(), -0.8, 0.8).toArray();
        double[] values = problem.values(theta);
        double[][] covariance = new double[36][36];
        for (int i = 0; i < 36; i++) {
            // A member's hyperparameters are its residual sd, its field's sd and the field's rho.
            double[] own = joint.members().get(i / 12).values(values);
            assertThat(own[1] * own[1]).isCloseTo(between.apply(values)[i / 12][i / 12], within(1e-12));
            for (int j = 0; j < 36; j++) {
                covariance[i][j] = between.apply(values)[i / 12][j / 12] * Math.pow(own[2], Math.abs(i % 6 - j % 6))
                        + (i / 12 == j / 12 ? 9 : 0)
                        + (i == j ? own[0] * own[0] : 0);
            }
        }
        double[] y = community.models().stream()
                .flatMapToDouble(model -> Arrays.stream(model.response().y()))
                .toArray();

        assertThat(new Approximation(problem).centre(theta, problem.prior().mean(), Approximation.TIGHT))
                .isCloseTo(
                        Math.log(new MultivariateNormalDistribution(new double[36], covariance).density(y)),
                        within(1e-8));
    }

    @Test
    void membersShareNothingThatIsNotStated() {
        Community community = normal(2, 20, 3);
        JointPosterior both = new JointPosterior(
                community.builder().build(),
                Community.fit(new MaximumLikelihood(10), community.builder().build(), 1));

        double sum = 0;
        for (int c = 0; c < 2; c++) {
            Posterior alone =
                    Examples.fit(new MaximumLikelihood(10), community.models().get(c), 1);
            sum += alone.diagnostics().logLikelihood();
            for (int k = 0; k < alone.estimates().size(); k++) {
                assertThat(both.member(c).estimates().get(k).name())
                        .isEqualTo(alone.estimates().get(k).name());
                assertThat(both.member(c).estimates().get(k).summary().mean())
                        .isCloseTo(alone.estimates().get(k).summary().mean(), within(1e-3));
            }
        }
        assertThat(both.members().stream()
                        .mapToDouble(own -> own.diagnostics().logLikelihood())
                        .sum())
                .isCloseTo(sum, within(1e-5));
    }

    @Test
    void recordsSplitBetweenMembersThatShareEverythingGiveTheSameFit() {
        LatentModel whole = mixed().models().get(0);
        Method split = new Jointly(new MaximumLikelihood(10), halves -> {
            JointModelBuilder builder = new JointModelBuilder(List.of("even", "odd"), halves);
            IntStream.range(0, 2)
                    .forEach(k -> builder.tie(List.of(new MemberParameter(0, k), new MemberParameter(1, k))));
            IntStream.range(0, 2).forEach(e -> builder.share(List.of(new MemberEffect(0, e), new MemberEffect(1, e))));
            return builder.build();
        });
        try (Workers workers = new Workers(1)) {
            Posterior joined = split.fit(new Job(
                            List.of(whole.select(r -> r % 2 == 0), whole.select(r -> r % 2 == 1)),
                            new Seed(1),
                            workers,
                            Progress.NONE))
                    .get(0);

            assertThat(joined.diagnostics().logLikelihood())
                    .isCloseTo(
                            Examples.fit(new MaximumLikelihood(10), whole, 1)
                                    .diagnostics()
                                    .logLikelihood(),
                            within(1e-6));
        }
    }

    /** The two differ by sampling error of the order of one over the root of the number of sites. */
    @Test
    void averageInformationIsNearTheMeasuredCurvature() {
        Community community = normal(5, 300, 2);
        JointModelBuilder builder = community.builder();
        community.factors(builder, 2);
        HyperPosterior posterior = new HyperPosterior(new Problem(builder.build(), Progress.NONE));
        try (Workers workers = new Workers(1)) {
            Peak measured = PeakSearch.find(posterior, workers).get(0);
            Peak rough = Peak.of(measured.top(), JointInformation.at(posterior, measured.top(), workers));

            assertThat(measured.settled()).isTrue();
            for (int k = 0; k < measured.axes().length; k++) {
                String name = posterior.problem().hyperparameters().get(k).name();
                assertThat(rough.sd(k)).as(name).isCloseTo(measured.sd(k), withinPercentage(15));
                if (!name.contains("residual")) {
                    assertThat(rough.latentSlopes()[k])
                            .as(name)
                            .containsExactly(measured.latentSlopes()[k], within(1e-3));
                }
            }
        }
    }

    /**
     * With 150 effective draws from each, a tolerance is about four Monte Carlo errors: one false alarm in 500 runs.
     */
    @Test
    void laplaceAndMcmcAgreeWithManyLoadingsAndFindTheTruth() {
        Community community = normal(5, 60, 2);
        JointModelBuilder builder = community.builder();
        SharedFactors factors = community.factors(builder, 2);
        JointModel joint = builder.build();
        Posterior quick = Community.fit(new Laplace(1000), joint, 2);
        Posterior exact = Community.fit(new Mcmc(2, 600, 300), joint, 2);

        assertThat(new Problem(joint, Progress.NONE).manyParameters()).isTrue();
        assertThat(quick.diagnostics().converged()).isTrue();
        assertThat(exact.diagnostics().measures())
                .filteredOn(measure -> measure.name().equals("least_ess_bulk"))
                .singleElement()
                .matches(least -> least.value() > 150);
        assertThat(Community.fit(new Laplace(1000), joint, 1).latent()).isDeepEqualTo(quick.latent());
        for (int a = 0; a < 5; a++) {
            for (int b = 0; b <= a; b++) {
                Summary sampled = covariance(factors, exact, a, b);
                assertThat(covariance(factors, quick, a, b).mean())
                        .isCloseTo(sampled.mean(), within(0.45 * sampled.sd()));
                assertThat(sampled.mean()).isCloseTo(Vectors.dot(LOADINGS[a], LOADINGS[b]), within(4 * sampled.sd()));
            }
        }
    }

    /**
     * Many records at each site pin a member's field there, however little is known of the loadings and the factors
     * apart.
     */
    @Test
    void drawsAroundTheMaximumKeepLoadingsAndFactorsInStep() {
        Community community = normal(3, 8, 200);
        JointModelBuilder builder = community.builder();
        community.factors(builder, 2);
        JointModel joint = builder.build();
        Posterior member = new JointPosterior(joint, Community.fit(new MaximumLikelihood(400), joint, 1)).member(1);

        // A site's own mean has a standard error of 0.5 / sqrt(200), and the other members can only lessen that.
        for (int site = 1; site <= 8; site++) {
            int own = site;
            assertThat(Summary.of(Arrays.stream(member.latent())
                                    .mapToDouble(x -> x[0] + x[own])
                                    .toArray())
                            .sd())
                    .isLessThan(1.2 * 0.5 / Math.sqrt(200));
        }
    }

    /**
     * The records pin two factors at each of 8 sites. With three intercepts, ratios and residual sds, that is under 25.
     */
    @Test
    void theEffectiveParametersAreThoseThatTheRecordsPin() {
        Community community = normal(3, 8, 200);
        JointModelBuilder builder = community.builder();
        community.factors(builder, 2);

        assertThat(Community.fit(new Laplace(400), builder.build(), 1)
                        .diagnostics()
                        .parameters())
                .isBetween(16.0, 25.0);
    }

    private static Summary covariance(SharedFactors factors, Posterior posterior, int a, int b) {
        return Summary.of(Arrays.stream(posterior.hyperparameters())
                .mapToDouble(values -> factors.covariance(values)[a][b])
                .toArray());
    }

    @Test
    void turnedFactorsGiveTheSameFieldsWhateverTheOrderOfTheMembers() {
        Community forward = normal(4, 80, 2);
        List<LatentModel> reversed = new ArrayList<>(forward.models());
        Collections.reverse(reversed);
        List<double[][]> means = new ArrayList<>();
        for (Community community : List.of(forward, new Community(reversed, 80))) {
            JointModelBuilder builder = community.builder();
            SharedFactors factors = community.factors(builder, 2);
            JointModel joint = builder.build();
            Posterior whole = Community.fit(new MaximumLikelihood(1000), joint, 1);
            FactorRotation rotation = new FactorRotation(factors, whole);
            double[] turned = Vectors.plus(
                    Vectors.times(rotation.loadings(7)[2][0], rotation.fields(7)[0]),
                    rotation.loadings(7)[2][1],
                    rotation.fields(7)[1]);

            assertThat(turned)
                    .containsExactly(
                            Arrays.copyOfRange(
                                    new JointPosterior(joint, whole).member(2).latent()[7], 1, 81),
                            within(1e-10));
            means.add(IntStream.range(0, 4)
                    .mapToObj(c -> Vectors.mean(IntStream.range(0, 1000)
                            .mapToObj(d -> rotation.loadings(d)[c])
                            .toArray(double[][]::new)))
                    .toArray(double[][]::new));
        }
        double[][] first = means.get(0);
        assertThat(Arrays.stream(first).mapToDouble(row -> row[0] * row[1]).sum())
                .as("the axes are principal")
                .isCloseTo(0, within(0.02));
        assertThat(first[0][0]).isPositive();
        IntStream.range(0, 4).forEach(c -> assertThat(means.get(1)[3 - c]).containsExactly(first[c], within(0.03)));
    }
}
