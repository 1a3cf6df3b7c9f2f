# A negative binomial mixed model by maximum likelihood.
library(glmmTMB)
fit <- glmmTMB(catch ~ year + quarter + d + I(d^2) + (1 | vessel) + (1 | vessel:year) + offset(log(effort)),
               factors(records), family = nbinom2)
beta <- MASS::mvrnorm(1000, fixef(fit)$cond, vcov(fit)$cond)
write_index(colMeans(index_draws(~ year + quarter + d + I(d^2), beta)))
write_likelihood(logLik(fit))
