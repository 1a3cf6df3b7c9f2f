/** Sparse matrices and their Cholesky factors. A pattern is analysed once and factorised many times. */
package org.catchgrid.engine.sparse;
