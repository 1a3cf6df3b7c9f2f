package org.catchgrid.tools.results.saved;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.index.FitIndices;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.results.privacy.Confidentiality;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.LayerSource;
import org.catchgrid.tools.study.analysis.Period;
import org.catchgrid.tools.study.analysis.SharedKinds;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.domain.Coast;
import org.catchgrid.tools.study.domain.LonLatPlane;
import org.catchgrid.tools.study.domain.Region;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.TimeSteps;
import org.locationtech.jts.geom.Envelope;

/** A saved fit, opened to be published, with the settings that the tools for that share. */
public record PublishableFit(
        Arguments arguments,
        CategoryLabel category,
        SavedFit saved,
        boolean converged,
        LonLatPlane globe,
        Confidentiality privacy) {
    public static final Parameter<Period> BEFORE = Parameter.of(
            "before",
            "Compare the period",
            IndexKeys.PERIOD,
            "The earlier period of a change, such as 1995-2000. Left out with the later one, as in the fit.");
    public static final Parameter<Period> AFTER = Parameter.of(
            "after",
            "with the period",
            IndexKeys.PERIOD,
            "The later period. If only one is given, the other is the first or last quarter of the years.");
    public static final Parameter<String> LAYER = Parameter.of(
            "layer", "Layer within the file", Kind.TEXT, "Which layer holds the polygons, if their file has several.");
    public static final Parameter<LayerSource> LAND = Parameter.of(
            "land",
            "Land",
            SharedKinds.layer(Control.Shape.POLYGONS),
            "Land polygons. Left out, those saved with the fit.");
    public static final Parameter<Integer> MIN_VESSELS = Parameter.of(
            "min-vessels",
            DomainKeys.MIN_VESSELS.label(),
            DomainKeys.MIN_VESSELS.kind(),
            "What rests on fewer vessels is masked; 1 masks nothing. Left out, as in the fit: usually 3.");

    public static final Parameter<String> CRS = Parameter.of(
            "crs",
            DomainKeys.OUTPUT_CRS.label(),
            Kind.TEXT,
            "The coordinate system of the layers that are written. Left out, as in the fit; in a GIS, the project's.");

    /** Declares the column that names a layer's polygons. */
    public static Parameter<String> nameOf(Parameter<LayerSource> polygons) {
        return Parameter.of(
                "name",
                "Column of names",
                new Kind<>(new Control.Field(polygons), Value::text),
                "Features that share a name are one area. Left out, each feature goes by its number.");
    }

    /** Opens the fit, and passes on any doubt about it. */
    static PublishableFit of(Arguments arguments, CategoryLabel category, Notes notes) {
        SavedFit saved =
                arguments.using(CommonParameters.FIT, () -> SavedFit.read(arguments.get(CommonParameters.FIT)));
        Study study = saved.model().study();
        boolean converged = new FitIndices(arguments.get(CommonParameters.FIT), notes).converged()
                && saved.fit().converged();
        Confidentiality privacy = new Confidentiality(
                saved.model(),
                arguments.find(MIN_VESSELS).orElse(study.analysis().get(DomainKeys.MIN_VESSELS)));
        privacy.explain(notes);
        if (!privacy.applies() && arguments.find(MIN_VESSELS).orElse(1) > 1) {
            notes.warn("A least number of vessels was asked for, but the fit does not know the vessels."
                    + " Do not publish these results as masked.");
        }
        return new PublishableFit(
                arguments,
                category,
                saved,
                converged,
                LonLatPlane.around(study.domain().ground().sites()),
                privacy);
    }

    public Study study() {
        return saved.model().study();
    }

    /** Returns the coordinates in which to write layers. */
    public MapFrame frame() {
        return arguments.find(CRS).isPresent()
                ? MapFrame.of(arguments, CRS, study().records().sites())
                : MapFrame.of(study());
    }

    public TimeSteps times() {
        return study().records().times();
    }

    /** Returns the periods to compare; empty if there is only one whole time step. */
    public Optional<IndexPlan.Change> change() {
        return arguments.find(BEFORE).isPresent() || arguments.find(AFTER).isPresent()
                ? IndexPlan.Change.of(arguments, BEFORE, AFTER, study().records())
                : IndexPlan.Change.of(study().analysis(), IndexKeys.BEFORE, IndexKeys.AFTER, study().records());
    }

    /** Returns the land. If it is read anew, it reaches over a box on the globe as well as round the ground. */
    public Coast coast(Envelope also, Notes notes) {
        return arguments
                .find(LAND)
                .map(land -> arguments.using(
                        LAND, () -> Coast.read(land, study().domain().ground(), also, notes)))
                .orElse(saved.coast());
    }

    /** Reads the regions of a layer, if one is given. */
    public List<Region> regions(Parameter<LayerSource> polygons, Parameter<String> name, Notes notes) {
        return arguments
                .find(polygons)
                .map(given -> new LayerSource(
                        given.file(), arguments.find(LAYER).or(given::layer), given.crs(), given.hints()))
                .map(source -> arguments.using(polygons, () -> Region.read(source, arguments.find(name), globe, notes)))
                .orElse(List.of());
    }

    /**
     * Says which regions hold none of the ground.
     *
     * @throws InputException if that is all of them
     */
    public static void tellMissed(List<Region> regions, List<Region> held, Notes notes) {
        if (held.isEmpty()) {
            throw new InputException("None of the polygons holds any of the fit's ground."
                    + " Check that this is the right layer, and its coordinate system.");
        }
        List<String> missed = new ArrayList<>(regions.stream().map(Region::name).toList());
        missed.removeAll(held.stream().map(Region::name).collect(Collectors.toSet()));
        if (!missed.isEmpty()) {
            notes.remark("These areas hold none of the fit's ground, and were left out: " + Names.list(missed) + ".");
        }
    }
}
