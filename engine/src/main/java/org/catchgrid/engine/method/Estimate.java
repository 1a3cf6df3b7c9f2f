package org.catchgrid.engine.method;

import org.catchgrid.engine.family.Part;

/** A coefficient or hyperparameter as it is reported: a posterior summary, or an optimum with its standard error. */
public record Estimate(Part part, String name, Summary summary) {}
