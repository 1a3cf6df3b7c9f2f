# A specialist's model of one simulated fishery. Run it in the fishery's folder, with the name of the file to write.
library(sdmTMB)
set.seed(1)
records <- read.csv("records.csv")
grid <- read.csv("grid.csv")

# Positions in km, and the standardised log of depth.
prepare <- function(rows) {
  rows$x <- 111.195 * (rows$lon - mean(grid$lon)) * cos(rows$lat * pi / 180)
  rows$y <- 111.195 * (rows$lat - mean(grid$lat))
  rows$z <- (log(rows$depth) - mean(log(records$depth))) / sd(log(records$depth))
  rows
}

tows <- prepare(records)
tows$year <- as.integer(substr(tows$date, 1, 4))
tows$quarter <- factor((as.integer(substr(tows$date, 6, 7)) + 2) %/% 3)
tows$vessel <- factor(tows$vessel)
years <- sort(unique(tows$year))
ground <- prepare(grid)

# The knots are spread over the whole ground, so that the mesh covers what the fleet never fished.
knots <- make_mesh(ground, c("x", "y"), n_knots = 120, type = "kmeans")$mesh
fit <- sdmTMB(catch ~ 0 + factor(year) + quarter + z + I(z^2) + (1 | vessel), tows,
              make_mesh(tows, c("x", "y"), mesh = knots), time = "year", family = tweedie(),
              offset = log(tows$effort), spatial = "on", spatiotemporal = "ar1")
print(fit)
converged <- fit$pos_def_hessian && max(abs(fit$gradients)) < 0.01

# The mean over the ground with no vessel effect, in the first quarter that was fished. It is then scaled to the mean
# of the quarters.
points <- replicate_df(ground, "year", years)
points$quarter <- factor(levels(tows$quarter)[1], levels(tows$quarter))
points$vessel <- tows$vessel[1]
no_offset <- rep(0, nrow(points))
prediction <- predict(fit, points, offset = no_offset, re_form_iid = NA, return_tmb_object = TRUE)
coefficients <- tidy(fit)
seasons <- mean(exp(c(0, coefficients$estimate[startsWith(coefficients$term, "quarter")])))
estimate <- seasons * get_index(prediction, area = 1 / nrow(ground), bias_correct = TRUE)$est

# sdmTMB gives no interval for a relative index, so its standard error comes from joint draws.
draws <- rowsum(exp(predict(fit, points, offset = no_offset, re_form_iid = NA, nsim = 500)), points$year)
se_log <- apply(log(sweep(draws, 2, colMeans(draws), "/")), 1, sd)
relative <- estimate / mean(estimate)
write.csv(data.frame(time = years, estimate, relative_lower = relative * exp(-1.96 * se_log),
                     relative_upper = relative * exp(1.96 * se_log), converged = as.integer(converged)),
          commandArgs(trailingOnly = TRUE)[1], row.names = FALSE)
