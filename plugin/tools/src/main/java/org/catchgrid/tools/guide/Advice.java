package org.catchgrid.tools.guide;

import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.base.formula.Formula;

/**
 * What a dialog should show for the user's choices.
 *
 * @param filled the choices, and guesses for what they leave open
 * @param formula the formula that would be fitted, if it can be read
 * @param remarks what is known without trying the tool
 * @param wanted settings that are usually folded away, but that these records call for
 */
public record Advice(
        Draft filled,
        Catalogue catalogue,
        List<Covariate> covariates,
        Optional<Formula> formula,
        List<Remark> remarks,
        List<Parameter<?>> wanted) {}
