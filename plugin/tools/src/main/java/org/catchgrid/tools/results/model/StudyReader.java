package org.catchgrid.tools.results.model;

import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.mesh.MeshBuilder;
import org.catchgrid.tools.study.analysis.PartFormulas;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.DroppedRecords;

/** Reads a study with everything that its formulas' terms need. */
public final class StudyReader {
    private StudyReader() {}

    /**
     * Reads an analysis's layers, and builds the default mesh if a term lies on one and the analysis describes none.
     *
     * @throws InputException if a term is unknown, or the layers cannot be used
     */
    public static Study read(Arguments analysis, DroppedRecords dropped, Notes notes, Progress progress) {
        checkTerms(analysis);
        FieldJoin.requireSingle(analysis);
        return meshed(Study.read(analysis, dropped, notes, progress), notes, progress);
    }

    /** Refuses a formula that has a term of no known kind, before any layer is read. */
    public static void checkTerms(Arguments analysis) {
        for (Part part : Part.values()) {
            Parameter<Formula> key = PartFormulas.key(part);
            analysis.using(
                    key,
                    () -> analysis.find(key)
                            .map(formula -> formula.specials().stream()
                                    .map(TermKinds::of)
                                    .toList()));
        }
    }

    /** Tells whether any of a study's formulas has a term on the mesh. */
    public static boolean usesMesh(Study study) {
        return PartFormulas.all(study.analysis(), study.records().time()).stream()
                .anyMatch(source -> FormulaFields.needsMesh(source.formula()));
    }

    /** Returns a study with the default mesh, if it needs one and has none. */
    public static Study meshed(Study study, Notes notes, Progress progress) {
        return usesMesh(study) && study.domain().mesh().isEmpty()
                ? study.withKnots(MeshBuilder.defaultKnots(study.records().size()), notes, progress)
                : study;
    }
}
