# A lognormal mixed model by REML.
library(lme4)
fit <- lmer(log(catch / effort) ~ year + quarter + d + I(d^2) + (1 | vessel) + (1 | vessel:year), factors(records))
beta <- MASS::mvrnorm(1000, fixef(fit), as.matrix(vcov(fit)))
write_index(colMeans(index_draws(~ year + quarter + d + I(d^2), beta)) * exp(sigma(fit)^2 / 2))
# Ours is the likelihood of the catch, not of the log of CPUE.
write_likelihood(logLik(fit) - sum(log(records$catch)))
