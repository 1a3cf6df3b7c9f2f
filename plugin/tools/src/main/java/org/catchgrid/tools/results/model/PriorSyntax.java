package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.InverseGammaVariance;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.NormalLog;
import org.catchgrid.engine.prior.PenalisedComplexity;
import org.catchgrid.engine.prior.PenalisedRange;
import org.catchgrid.engine.prior.PenalisedTails;
import org.catchgrid.engine.prior.PenalisedVariance;
import org.catchgrid.engine.prior.Prior;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.prior.Truncated;
import org.catchgrid.engine.prior.Uniform;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Numbers;

/** Priors as the analysis file writes them, such as {@code pc(1, 0.05)}. Numbers are written in full. */
final class PriorSyntax {
    private PriorSyntax() {}

    static Normal ofCoefficient(Expression.Call call) {
        if (!call.function().equals("normal")) {
            throw new InputException("A coefficient's prior is normal(mean, sd).");
        }
        return normal(call);
    }

    /**
     * Reads a hyperparameter's prior.
     *
     * @param variance whether the key names the variance, {@code var(...)}, and not the standard deviation
     */
    static Prior ofHyperparameter(Expression.Call call, Hyperparameter own, boolean variance) {
        boolean positive = own.range().equals(Range.POSITIVE);
        Prior prior = switch ((variance ? "variance " : "") + call.function()) {
            case "variance inverse_gamma" -> new InverseGammaVariance(argument(call, 0), argument(call, 1));
            case "pc" ->
                own.prior() instanceof PenalisedRange
                        ? new PenalisedRange(argument(call, 0), argument(call, 1))
                        : positive ? penalised(call) : null;
            case "pc_root" -> positive ? new PenalisedVariance(penalised(call)) : null;
            case "pc_tails" -> {
                call.expect(1, 1, "pc_tails(10)");
                yield own.range().equals(PenalisedTails.RANGE)
                        ? new PenalisedTails(Scope.constant(call.arguments().get(0)))
                        : null;
            }
            case "normal" -> new Truncated(normal(call), own.range());
            case "lognormal" -> positive ? new NormalLog(normal(call)) : null;
            case "uniform" -> {
                call.expect(0, 0, "uniform()");
                yield Double.isFinite(own.range().upper() - own.range().lower()) ? new Uniform(own.range()) : null;
            }
            default -> null;
        };
        if (prior == null) {
            throw new InputException(
                    call.text() + " does not apply here. Use pc(limit, probability) or normal(mean, sd) on an"
                            + " \"sd(...)\", and inverse_gamma(shape, scale) on a \"var(...)\".");
        }
        return prior;
    }

    /** Writes any default prior. */
    static String text(Prior prior) {
        if (prior instanceof Normal normal) {
            return call("normal", normal.mean(), normal.sd());
        } else if (prior instanceof Truncated truncated) {
            return text(truncated.normal());
        } else if (prior instanceof NormalLog log) {
            return call("lognormal", log.ofLog().mean(), log.ofLog().sd());
        } else if (prior instanceof PenalisedComplexity pc) {
            return call("pc", pc.limit(), pc.probability());
        } else if (prior instanceof PenalisedRange pc) {
            return call("pc", pc.limit(), pc.probability());
        } else if (prior instanceof PenalisedVariance pc) {
            return call("pc_root", pc.root().limit(), pc.root().probability());
        } else if (prior instanceof PenalisedTails tails) {
            return call("pc_tails", tails.median());
        } else if (prior instanceof Uniform) {
            return call("uniform");
        }
        throw new IllegalArgumentException("An analysis file has no way to write " + prior);
    }

    private static String call(String function, double... arguments) {
        return Arrays.stream(arguments)
                .mapToObj(Numbers::format)
                .collect(Collectors.joining(", ", function + "(", ")"));
    }

    private static Normal normal(Expression.Call call) {
        return new Normal(argument(call, 0), argument(call, 1));
    }

    private static PenalisedComplexity penalised(Expression.Call call) {
        return new PenalisedComplexity(argument(call, 0), argument(call, 1));
    }

    private static double argument(Expression.Call call, int position) {
        call.expect(2, 2, call.function() + "(1, 0.05)");
        return Scope.constant(call.arguments().get(position));
    }

    /** Reads a prior by a rule, and turns whatever is wrong with it into an error of the input. */
    static <P> P read(Expression prior, Function<Expression.Call, P> reader) {
        if (!(prior instanceof Expression.Call call)) {
            throw new InputException(
                    prior.text() + " is not a prior. Write, for example, pc(1, 0.05) or normal(0, 10).");
        }
        try {
            return reader.apply(call);
        } catch (IllegalArgumentException e) {
            throw new InputException(call.text() + " is not possible. " + e.getMessage(), e);
        }
    }
}
