# A lognormal model with a smooth surface for each 4 years, by bam's discrete method.
library(mgcv)
prepare <- function(rows) transform(factors(rows), block = factor((time - times[1]) %/% 4, 0:3))
fit <- bam(log(catch / effort) ~ year + quarter + d + I(d^2) + s(x, y, by = block, k = 100),
           data = prepare(records), discrete = TRUE, nthreads = 2, drop.unused.levels = FALSE)
beta <- t(rmvn(1000, coef(fit), vcov(fit)))
rownames(beta) <- names(coef(fit))
# The years of a block differ only by their coefficients, so the ground is predicted once for each block.
year <- rbind(0, beta[paste0("year", times[-1]), ])
write_index(unlist(lapply(split(seq_along(times), (times - times[1]) %/% 4), function(steps) {
  x <- predict(fit, prepare(ground(times[steps[1]])), type = "lpmatrix")
  used <- colSums(x != 0) > 0 & !startsWith(colnames(x), "year")
  level <- drop(share %*% exp(x[, used] %*% beta[used, ] + fit$sig2 / 2))
  exp(year[steps, , drop = FALSE]) %*% level / ncol(beta)
})))
