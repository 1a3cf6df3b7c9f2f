package org.catchgrid.tools.guide;

import java.util.List;
import java.util.Optional;

/**
 * The result of a dry run: a tool's steps up to, but not including, the fit.
 *
 * @param remarks at most one error, since a tool stops at its first
 * @param preview present if the records and the ground could be read, even if the model then failed
 */
public record DryRunResult(List<Remark> remarks, Optional<Preview> preview) {}
