# Settings: family, formula, the lasting field ("on" or "off"), the changing field, and whether it is anisotropic.
library(sdmTMB)
triangles <- fmesher::fm_rcdt_2d_inla(loc = as.matrix(read.csv("vertices.csv")), tv = as.matrix(read.csv("triangles.csv")))
records <- transform(factors(records), step = match(time, times))
fit <- sdmTMB(as.formula(settings[2]), records, make_mesh(records, c("x", "y"), mesh = triangles), time = "step",
              family = match.fun(settings[1])(), offset = log(records$effort), spatial = settings[3],
              spatiotemporal = settings[4], anisotropy = as.logical(settings[5]))
write_likelihood(logLik(fit))
message("Fitted after ", round(proc.time()[["elapsed"]]), " s")
# A large ground is predicted a few years at a time, since the bias correction would otherwise run out of memory.
batches <- split(times, ceiling(seq_along(times) / max(1, 3e5 %/% nrow(points))))
write_index(unlist(lapply(batches, function(some) {
  grid <- transform(factors(do.call(rbind, lapply(some, ground))), step = match(time, times))
  if (!is.null(records$vessel)) grid$vessel <- records$vessel[1]
  prediction <- predict(fit, grid, offset = rep(0, nrow(grid)), re_form_iid = NA, return_tmb_object = TRUE)
  get_index(prediction, area = rep(share, length(some)), bias_correct = TRUE)$est
})))
