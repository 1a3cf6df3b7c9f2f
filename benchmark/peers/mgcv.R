# A lognormal model with a smooth surface for each 4 years, by bam's discrete method.
library(mgcv)
prepare <- function(rows) transform(factors(rows), block = factor((time - times[1]) %/% 4, 0:3))
fit <- bam(log(catch / effort) ~ year + quarter + d + I(d^2) + s(x, y, by = block, k = 100),
           data = prepare(records), discrete = TRUE, nthreads = 2, drop.unused.levels = FALSE)
beta <- t(rmvn(1000, coef(fit), vcov(fit)))
write_index(sapply(times, function(time) {
  x <- Matrix::Matrix(predict(fit, prepare(ground(time)), type = "lpmatrix"))
  mean(share %*% exp(as.matrix(x %*% beta) + fit$sig2 / 2))
}))
