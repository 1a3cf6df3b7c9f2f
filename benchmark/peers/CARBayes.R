# Settings: family, formula, and the iterations after a burn-in of a tenth as many. The field is an intrinsic CAR.
library(CARBayes)
set.seed(1)
formula <- as.formula(settings[2])
iterations <- as.integer(settings[3])
gaussian <- settings[1] == "gaussian"
covariates <- ncol(model.matrix(formula, factors(records)))
# It needs a record in every cell, so each unfished one gets a record whose catch is missing.
unfished <- setdiff(seq_len(nrow(links())), records$cell)
if (length(unfished) > 0) records <- rbind(records, transform(records[rep(1, length(unfished)), ], cell = unfished, catch = NA))
fit <- S.CARmultilevel(formula, settings[1], factors(records), trials = if (!gaussian) rep(1, nrow(records)),
                       W = links(), ind.area = records$cell, rho = 1, prior.var.beta = rep(1000, covariates),
                       burnin = iterations / 10, n.sample = iterations + iterations / 10, thin = iterations / 1000,
                       verbose = FALSE)
draws <- lapply(fit$samples, as.matrix)
field <- t(draws$phi)[points$cell, ]
index <- index_draws(formula[-2], draws$beta, field, if (gaussian) exp else plogis)
write_draws(1, cbind(draws$beta, draws$tau2, if (gaussian) draws$nu2), index * if (gaussian) exp(drop(draws$nu2) / 2) else 1)
