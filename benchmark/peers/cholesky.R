# Prints the GFLOP/s of a dense Cholesky factorisation in R's LAPACK, and the library that did it.
n <- 2000
a <- diag(n) + 0.5
seconds <- min(replicate(9, system.time(chol(a))[["elapsed"]]))
blas <- extSoftVersion()[["BLAS"]]
kind <- if (grepl("openblas", blas, ignore.case = TRUE)) "OpenBLAS" else paste("not OpenBLAS:", blas)
cat(sprintf("%.1f GFLOP/s (%s)\n", n^3 / 3 / seconds / 1e9, kind))
