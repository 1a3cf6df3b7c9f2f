package org.catchgrid.tools.guide;

import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.study.declare.Parameter;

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
        ChoiceLists catalogue,
        List<CovariateChoice> covariates,
        Optional<Formula> formula,
        List<Remark> remarks,
        List<Parameter<?>> wanted) {}
