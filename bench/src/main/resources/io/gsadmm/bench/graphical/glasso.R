# Times the fastest installed package at its default threshold. Arguments: the data, nu and the number of runs.
arguments <- commandArgs(trailingOnly = TRUE)
correlation <- cor(read.csv(arguments[1]))
weights <- as.numeric(arguments[2]) * (1 - diag(nrow(correlation)))
fast <- requireNamespace("glassoFast", quietly = TRUE)
solve <- if (fast) glassoFast::glassoFast else function(s, rho) glasso::glasso(s, rho, penalize.diagonal = FALSE)
for (run in seq_len(as.integer(arguments[3]))) {
  seconds <- system.time(fit <- solve(correlation, weights))[["elapsed"]]
  s <- (fit$wi + t(fit$wi)) / 2
  objective <- sum(s * correlation) - determinant(s)$modulus[1] + sum(weights * abs(s))
  cat(sprintf("%s, run %d: %.3f s, objective %.9f, %d edges\n",
              if (fast) "glassoFast" else "glasso", run, seconds, objective, sum(s[upper.tri(s)] != 0)))
}
