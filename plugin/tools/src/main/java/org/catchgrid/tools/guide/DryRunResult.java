package org.catchgrid.tools.guide;

import java.util.List;
import java.util.Optional;

/**
 * What came of trying a draft as far as a tool can go without the long wait.
 *
 * @param remarks at most one error, since a tool stops at its first
 * @param preview present if the records and the ground could be read, even if the model then failed
 */
public record DryRunResult(List<Remark> remarks, Optional<Preview> preview) {}
