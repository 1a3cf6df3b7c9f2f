# Shared by the peers' scripts. Each is called with a folder and its own settings. The folder holds what PeerInputs
# wrote, and gets index.csv, and log_likelihood.txt or draws.csv where the peer has them.
settings <- commandArgs(trailingOnly = TRUE)
setwd(settings[1])
settings <- settings[-1]

records <- read.csv("records.csv")
points <- read.csv("points.csv")
times <- sort(unique(records$time))
share <- points$km2 / sum(points$km2)

# The ground at one time, for a set of unit effort in the second quarter.
ground <- function(time) cbind(points, time = time, quarter = 2, effort = 1)

# Makes the factors, with the records' levels.
factors <- function(rows) {
  rows$year <- factor(rows$time, times)
  if (!is.null(records$quarter)) rows$quarter <- factor(rows$quarter, sort(unique(records$quarter)))
  if (!is.null(rows$vessel)) rows$vessel <- factor(rows$vessel)
  rows
}

links <- function() {
  pairs <- read.csv("links.csv")
  cells <- max(pairs$from, pairs$to)
  w <- matrix(0, cells, cells, dimnames = list(1:cells, 1:cells))
  w[cbind(pairs$from, pairs$to)] <- 1
  w + t(w)
}

# Draws of the mean index, a column for each time, from draws of the coefficients, a row each.
index_draws <- function(formula, beta, field = 0, mean = exp) {
  sapply(times, function(time) drop(share %*% mean(model.matrix(formula, factors(ground(time))) %*% t(beta) + field)))
}

write_index <- function(estimate) write.csv(data.frame(time = times, estimate), "index.csv", row.names = FALSE)

write_likelihood <- function(value) writeLines(format(as.numeric(value), digits = 12), "log_likelihood.txt")

write_draws <- function(chain, parameters, index) {
  colnames(index) <- sprintf("index[%s]", times)
  colnames(parameters) <- paste0("parameter", seq_len(ncol(parameters)))
  write.csv(cbind(.chain = chain, parameters, index), "draws.csv", row.names = FALSE)
  write_index(colMeans(index))
}
