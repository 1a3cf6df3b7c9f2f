# A lognormal mixed model by JAGS, with its block sampler for linear models.
library(rjags)
load.module("glm")
formula <- ~ year + quarter + d + I(d^2)
records <- factors(records)
x <- model.matrix(formula, records)
model <- jags.model(textConnection("model {
    for (i in 1:length(y)) { y[i] ~ dnorm(inprod(x[i, ], beta) + u[vessel[i]], residual) }
    for (j in 1:columns) { beta[j] ~ dnorm(0, 0.001) }
    for (v in 1:max(vessel)) { u[v] ~ dnorm(0, between) }
    residual ~ dgamma(1, 0.01)
    between ~ dgamma(1, 0.01)
  }"), list(y = log(records$catch / records$effort), x = x, columns = ncol(x), vessel = as.integer(records$vessel)),
  inits = list(.RNG.name = "base::Mersenne-Twister", .RNG.seed = 1), quiet = TRUE)
update(model, 50, progress.bar = "none")
draws <- as.matrix(coda.samples(model, c("beta", "between", "residual"), 500, progress.bar = "none"))
write_draws(1, draws, index_draws(formula, draws[, 1:ncol(x)]) * exp(0.5 / draws[, "residual"]))
