package org.catchgrid.engine.model;

/** One hyperparameter of one member of a joint model, both given by position. */
public record MemberParameter(int member, int parameter) {}
