# Gives the log likelihoods that VaryingTermsTest pins, from the simulated sets in varying-terms.csv.
suppressMessages({library(lme4); library(glmmTMB); library(mgcv); library(sdmTMB)})
d <- read.csv("varying-terms.csv", stringsAsFactors = TRUE)
d$l <- log(d$kg)
show <- function(name, value, ...) cat(name, sprintf("%.4f", c(value, ...)), "\n")
onCatch <- function(logLik) as.numeric(logLik) - sum(d$l)

for (term in c("(0 + z | vessel)", "(1 + z || vessel)", "(z | vessel)", "(1 + z + w | vessel)", "(gear | vessel)", "(0 + z | year)")) {
  m <- lmer(as.formula(paste("l ~ z +", term)), d, REML = FALSE)
  show(term, onCatch(logLik(m)), as.data.frame(VarCorr(m))$sdcor)
}
show("poisson (z | vessel)", logLik(glmmTMB(fish ~ z + (z | vessel), d, poisson)))
for (type in c("rw0", "ar1")) {
  m <- sdmTMB(l ~ z, d, time = "year", time_varying = ~ 0 + z, time_varying_type = type, spatial = "off", spatiotemporal = "off")
  show(type, onCatch(logLik(m)))
}

# P-splines whose knots end at the records' range.
knots <- function(x, k) min(x) + diff(range(x)) / (k - 3) * (-3:k)
# Maximum likelihood depends on which part of a smooth is called fixed, so the wiggle is made orthogonal to that part.
wiggle <- function(term, k) {
  s <- smoothCon(term, d, list(z = knots(d$z, k), w = knots(d$w, k)), scale.penalty = FALSE)[[1]]
  e <- eigen(Reduce(`+`, s$S), symmetric = TRUE)
  u <- e$vectors[, e$values > 1e-9]
  list(X = resid(lm(s$X %*% u ~ 0 + s$X %*% e$vectors[, e$values <= 1e-9])), S = lapply(s$S, function(p) t(u) %*% p %*% u))
}
smooth <- function(name, fixed, s, by, shared = FALSE) {
  names <- paste0("X", seq_along(by))
  blocks <- setNames(lapply(by, function(b) s$X * b), names)
  penalties <- setNames(rep(list(s$S), length(by)), names)
  if (shared) {
    blocks <- list(X1 = do.call(cbind, blocks))
    penalties <- list(X1 = lapply(s$S, function(p) diag(length(by)) %x% p))
  }
  m <- gam(reformulate(c(fixed, names(blocks)), "l"), data = c(d, blocks), paraPen = penalties, method = "ML")
  show(name, onCatch(-m$gcv.ubre))
}
curve <- wiggle(s(z, bs = "ps", k = 10), 10)
surface <- wiggle(te(z, w, bs = "ps", k = 6, np = FALSE), 6)
gears <- list(d$gear == "a", d$gear == "b")
smooth("by gear", "gear * z", curve, gears)
smooth("by gear, shared", "gear * z", curve, gears, TRUE)
smooth("by z", "z + z:w", wiggle(s(w, bs = "ps", k = 10), 10), list(d$z))
smooth("surface", "z * w", surface, list(1))
smooth("surface by gear", "gear * z * w", surface, gears)

# By REML that choice does not matter, so mgcv's own terms must give the same residual sd.
sd <- function(formula, k) sqrt(gam(formula, data = d, knots = list(z = knots(d$z, k), w = knots(d$w, k)), method = "REML")$reml.scale)
show("reml", sd(l ~ gear + s(z, by = gear, bs = "ps", k = 10), 10), sd(l ~ te(z, w, bs = "ps", k = 6, np = FALSE), 6))
