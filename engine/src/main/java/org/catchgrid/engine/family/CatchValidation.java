package org.catchgrid.engine.family;

import java.util.Optional;

/** The checks of a catch that several families share, for {@link Family#objection}. NaN fails every one. */
final class CatchValidation {
    private CatchValidation() {}

    static Optional<String> unlessPositive(double amount) {
        return amount > 0 ? Optional.empty() : Optional.of("is not above zero");
    }

    static Optional<String> ifNegative(double amount) {
        return amount >= 0 ? Optional.empty() : Optional.of("is negative");
    }

    static Optional<String> unlessCount(double amount) {
        return amount % 1 == 0 ? ifNegative(amount) : Optional.of("is not a whole number");
    }
}
