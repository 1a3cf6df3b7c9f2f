package org.catchgrid.calibration.fleet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.catchgrid.calibration.fleet.FishingGround.GroundCell;
import org.catchgrid.calibration.fleet.VesselRegister.FleetVessel;

/**
 * Twelve years of a simulated trawl fishery, with about 2,800 recorded tows. An observer records one trip in four. The
 * other trips also deplete the stock and teach the skippers, so the fleet knows more than the records show.
 */
final class FleetFishery {
    static final int FIRST_YEAR = 2001;
    static final int YEARS = 12;

    /** The year, counted from 0, in which any closure starts. */
    static final int CLOSED_FROM = YEARS / 2;

    private static final int TRIPS_A_MONTH = 20;
    private static final int TOWS_A_TRIP = 4;
    private static final double OBSERVED_SHARE = 0.25;
    private static final int SURVEY_TRIPS_A_MONTH = 10;
    private static final double MEAN_HOURS = 3;

    /** Weather and the like, which the tows of a trip share. */
    private static final double TRIP_LOG_SD = 0.2;

    /** A tow takes fish from all the cells within this distance. */
    private static final double DEPLETED_KM = 8;

    /** A record. Its position is km east and north, and its depth is in metres. */
    record RecordedTow(
            LocalDate date, FleetVessel vessel, double east, double north, double depth, double hours, double kg) {
        /** Returns the year, counted from 0. */
        int year() {
            return date.getYear() - FIRST_YEAR;
        }
    }

    private final History history;
    private final RandomGenerator random;
    private final List<GroundCell> cells;
    private final GriddedStock stock;
    private final Skippers skippers;
    private final VesselRegister fleet;
    private final VesselRegister surveyVessels;
    private final List<RecordedTow> tows = new ArrayList<>();
    private final double[] rateAtUnitPower = new double[YEARS];

    /** Simulates it. Each history and seed has a ground, a stock and a fleet of its own. */
    FleetFishery(History history, long seed) {
        this.history = history;
        random = new SplittableRandom(31 * seed + history.name().hashCode());
        cells = FishingGround.simulate(random);
        stock = new GriddedStock(cells, history, random);
        skippers = new Skippers(cells, history, random);
        fleet = new VesselRegister(16, random);
        surveyVessels = new VesselRegister(4, random);
        // The fleet has a year to learn the ground before the records start.
        for (int year = -1; year < YEARS; year++) {
            fishYear(year);
        }
    }

    List<GroundCell> cells() {
        return cells;
    }

    /** Returns the cells that are closed by the end. */
    List<GroundCell> closed() {
        return cells.stream().filter(skippers::isClosed).toList();
    }

    List<RecordedTow> tows() {
        return List.copyOf(tows);
    }

    /**
     * Returns each year's true index in kg an hour: the mean catch rate over the whole ground and over the months that
     * have records, for a standard vessel. Its power is the geometric mean of the recorded vessels', each counted once,
     * which is what a vessel effect of zero stands for.
     */
    double[] trueIndex() {
        double power = Math.exp(tows.stream()
                .map(RecordedTow::vessel)
                .distinct()
                .mapToDouble(vessel -> Math.log(vessel.power()))
                .average()
                .orElseThrow());
        return Arrays.stream(rateAtUnitPower).map(rate -> power * rate).toArray();
    }

    private void fishYear(int year) {
        stock.startYear();
        if (history == History.TURNOVER && year > 0) {
            fleet.replaceOne(0.06 * year);
            fleet.replaceOne(0.06 * year);
        }
        if (history == History.CLOSURE && year == CLOSED_FROM) {
            skippers.closeBusiestGround(0.2);
        }
        long recordedMonths =
                IntStream.rangeClosed(1, 12).filter(history::isRecordedIn).count();
        for (int month = 1; month <= 12; month++) {
            YearMonth now = YearMonth.of(FIRST_YEAR + year, month);
            double years = year + (month - 0.5) / 12;
            if (year >= 0 && history.isRecordedIn(month)) {
                rateAtUnitPower[year] +=
                        SchoolingCatch.KG_AN_HOUR * SchoolingCatch.season(month) * stock.meanDensity() / recordedMonths;
                if (history == History.SURVEY) {
                    survey(now);
                }
            }
            stock.advance(years, fishMonth(now, Math.max(0, years) / YEARS));
        }
    }

    /** Returns the month's fishing mortality in each cell. */
    private double[] fishMonth(YearMonth now, double progress) {
        skippers.startMonth(progress);
        double[] mortality = new double[cells.size()];
        double perHour = history.fishingMortality() * cells.size() / (12 * TRIPS_A_MONTH * TOWS_A_TRIP * MEAN_HOURS);
        // More trips sail in summer.
        long trips = Math.round(TRIPS_A_MONTH * (1 + 0.4 * Math.cos(2 * Math.PI * (now.getMonthValue() - 7) / 12)));
        for (int trip = 0; trip < trips; trip++) {
            FleetVessel vessel = fleet.sailing(history == History.SKILL ? 3 * progress : 0);
            boolean observed =
                    random.nextDouble() < OBSERVED_SHARE && history != History.SURVEY && now.getYear() >= FIRST_YEAR;
            LocalDate date = now.atDay(random.nextInt(1, 28));
            double luck = SchoolingCatch.luck(TRIP_LOG_SD, random);
            GroundCell cell = skippers.firstTow();
            for (int i = 0; i < TOWS_A_TRIP; i++) {
                RecordedTow tow = tow(date.plusDays(i / 2), vessel, cell, luck);
                if (observed) {
                    tows.add(tow);
                }
                deplete(mortality, cell, perHour * tow.hours() * vessel.power());
                cell = skippers.nextTow(cell, tow.kg(), tow.hours());
            }
        }
        return mortality;
    }

    private void deplete(double[] mortality, GroundCell centre, double total) {
        List<GroundCell> near =
                cells.stream().filter(cell -> cell.kmTo(centre) <= DEPLETED_KM).toList();
        near.forEach(cell -> mortality[cell.number()] += total / near.size());
    }

    private void survey(YearMonth now) {
        for (int trip = 0; trip < SURVEY_TRIPS_A_MONTH; trip++) {
            FleetVessel vessel = surveyVessels.sailing(0);
            LocalDate date = now.atDay(random.nextInt(1, 28));
            double luck = SchoolingCatch.luck(TRIP_LOG_SD, random);
            for (int i = 0; i < TOWS_A_TRIP; i++) {
                tows.add(tow(date.plusDays(i / 2), vessel, cells.get(random.nextInt(cells.size())), luck));
            }
        }
    }

    /** Tows somewhere in a cell, where the depth differs a little from that at its centre. */
    private RecordedTow tow(LocalDate date, FleetVessel vessel, GroundCell cell, double luck) {
        double hours = Math.rint(10 * MEAN_HOURS * SchoolingCatch.luck(0.3, random)) / 10;
        double catchability = vessel.power() * SchoolingCatch.season(date.getMonthValue()) * luck;
        return new RecordedTow(
                date,
                vessel,
                cell.east() + FishingGround.CELL_KM * random.nextDouble(-0.5, 0.5),
                cell.north() + FishingGround.CELL_KM * random.nextDouble(-0.5, 0.5),
                Math.rint(cell.depth() * SchoolingCatch.luck(0.03, random)),
                hours,
                Math.rint(10 * SchoolingCatch.draw(stock.density(cell), catchability, hours, random)) / 10);
    }
}
