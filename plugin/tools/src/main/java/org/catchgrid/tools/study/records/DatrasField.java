package org.catchgrid.tools.study.records;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;

/** The fields of ICES DATRAS that are read, each by its name in exchange files and by its newer, longer one. */
enum DatrasField {
    RECORD_TYPE("RecordType", "RecordHeader"),
    SURVEY("Survey"),
    YEAR("Year"),
    QUARTER("Quarter"),
    COUNTRY("Country"),
    SHIP("Ship", "Platform"),
    GEAR("Gear"),
    STATION("StNo", "StationName"),
    HAUL("HaulNo", "HaulNumber"),
    MINUTES("HaulDur", "HaulDuration"),
    LONGITUDE("ShootLong", "ShootLongitude"),
    LATITUDE("ShootLat", "ShootLatitude"),
    HAUL_VALIDITY("HaulVal", "HaulValidity"),
    SPECIES_RECORDED("StdSpecRecCode", "StandardSpeciesCode"),
    DATA_TYPE("DataType"),
    SPECIES("SpecCode", "SpeciesCode"),
    CODE_TYPE("SpecCodeType", "SpeciesCodeType"),
    APHIA("ValidAphiaID", "Valid_Aphia", "AphiaID"),
    SPECIES_VALIDITY("SpecVal", "SpeciesValidity"),
    SEX("Sex", "SpeciesSex"),
    STAGE("DevStage", "DevelopmentStage"),
    CATEGORY("CatIdentifier", "SpeciesCategory"),
    TOTAL("TotalNo", "TotalNumber"),
    RAISING("SubFactor", "SubsamplingFactor"),
    WEIGHT("CatCatchWgt", "SpeciesCategoryWeight"),
    LENGTH_CODE("LngtCode", "LengthCode"),
    LENGTH("LngtClass", "LngtClas", "LengthClass"),
    AT_LENGTH("HLNoAtLngt", "NumberAtLength");

    /** The names, with spaces between. */
    private final String names;

    DatrasField(String... names) {
        this.names = String.join(" ", names);
    }

    /** Returns the field's name in a table that has it. */
    Optional<String> in(Table table) {
        return Stream.of(names.split(" ")).filter(table::has).findFirst();
    }

    /** Returns the field's values, which are all blank if the table lacks it. */
    Column of(Table table) {
        return in(table).map(table::column).orElseGet(() -> NumberColumn.constant(Double.NaN, table.size()));
    }

    /** As {@link #of}, but text that is no number is an error. */
    double[] numbers(Table table) {
        return table.numbers(of(table), in(table).orElse(name()));
    }

    /** Tells whether some folded names include this field's. */
    boolean among(Set<String> folded) {
        return Stream.of(names.split(" ")).map(Names::fold).anyMatch(folded::contains);
    }
}
