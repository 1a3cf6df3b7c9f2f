package org.catchgrid.engine.term;

import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.prior.Uniform;

/**
 * How a field evolves from one time to the next: {@code w[t] = carry × w[t-1] + sqrt(variance) × new field}. The first
 * time is one new field. Times may be several steps apart.
 */
public sealed interface Dynamics {
    /**
     * The transition between two times, with the derivatives of {@code carry} and {@code variance} with respect to the
     * parameter, if there is one.
     */
    record Passage(double carry, double variance, double carrySlope, double varianceSlope) {}

    /** Lists the parameters: none or one. */
    default List<Hyperparameter> hyperparameters() {
        return List.of();
    }

    /** Returns the transition over a number of steps. */
    Passage over(int steps, double[] values);

    /** A new field at each time. */
    record Independent() implements Dynamics {
        @Override
        public Passage over(int steps, double[] values) {
            return new Passage(0, 1, 0, 0);
        }
    }

    /** A new field is added at each step. */
    record RandomWalk() implements Dynamics {
        @Override
        public Passage over(int steps, double[] values) {
            return new Passage(1, steps, 0, 0);
        }
    }

    /**
     * A stationary first-order autoregression, whose correlation after one step is {@code rho}.
     *
     * @param range of rho. If all times are an even number of steps apart its sign cannot be known, so keep it positive
     * @param name what rho is reported as; terms of one predictor that use one name share it
     */
    record Autoregression(Range range, String name) implements Dynamics {
        /** Makes one whose parameter is named {@code rho}. */
        public Autoregression(Range range) {
            this(range, "rho");
        }

        @Override
        public List<Hyperparameter> hyperparameters() {
            return List.of(new Hyperparameter(name, range, new Uniform(range), 0.5, 0.2));
        }

        @Override
        public Passage over(int steps, double[] values) {
            double carry = Math.pow(values[0], steps);
            double slope = steps * Math.pow(values[0], steps - 1.0);
            return new Passage(carry, (1 - carry) * (1 + carry), slope, -2 * carry * slope);
        }
    }
}
