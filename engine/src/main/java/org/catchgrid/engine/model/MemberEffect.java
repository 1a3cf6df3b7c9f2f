package org.catchgrid.engine.model;

/** One effect of one member of a joint model, both given by position. */
public record MemberEffect(int member, int effect) {}
