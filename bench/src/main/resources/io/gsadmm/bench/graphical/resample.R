# Prints the seconds of a bootstrap loop over EBICglasso, and its mean number of edges.
# Arguments: the data, the number of draws, and a fixed nu, or NaN to let EBICglasso choose among its 100 values.
arguments <- commandArgs(trailingOnly = TRUE)
x <- as.matrix(read.csv(arguments[1]))
draws <- as.integer(arguments[2])
nu <- as.numeric(arguments[3])
invisible(loadNamespace("qgraph"))
network <- function(r) {
  if (is.nan(nu)) {
    return(qgraph::EBICglasso(r, nrow(x), refit = FALSE, verbose = FALSE))
  }
  # A path of one point lies at this share of the largest correlation.
  share <- nu / max(abs(r[upper.tri(r)]))
  qgraph::EBICglasso(r, nrow(x), nlambda = 1, lambda.min.ratio = share, refit = FALSE, verbose = FALSE)
}
set.seed(1)
edges <- 0
seconds <- system.time(suppressMessages(suppressWarnings(for (draw in seq_len(draws)) {
  r <- cor(x[sample(nrow(x), replace = TRUE), ], use = "pairwise.complete.obs")
  edges <- edges + sum(network(r) != 0) / 2
})))[["elapsed"]]
cat(seconds, edges / draws)
