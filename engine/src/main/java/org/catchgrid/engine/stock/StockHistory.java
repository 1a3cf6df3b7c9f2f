package org.catchgrid.engine.stock;

/**
 * One stock that is consistent with the data, in the symbols of {@link StockModel}.
 *
 * @param observationSd NaN if it was profiled out
 * @param depletion {@code P} at the start of each year of the catches
 */
public record StockHistory(
        Schaefer stock, double power, double processSd, double observationSd, double catchability, double[] depletion) {
    /** Returns the median of the index in a year. */
    public double index(int year) {
        return catchability * Math.pow(depletion[year], power);
    }

    /** Returns {@code σ u}: the log of a year's depletion over what the year before would lead to. It starts at 0. */
    public double deviation(int year, double[] catches) {
        return year == 0 ? 0 : Math.log(depletion[year] / stock.next(depletion[year - 1], catches[year - 1]));
    }
}
