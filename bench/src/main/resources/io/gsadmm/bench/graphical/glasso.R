# Prints the seconds that glasso takes at its default threshold, and its objective. Arguments: the data and nu.
arguments <- commandArgs(trailingOnly = TRUE)
correlation <- cor(read.csv(arguments[1]))
nu <- as.numeric(arguments[2])
seconds <- system.time(fit <- glasso::glasso(correlation, nu, penalize.diagonal = FALSE))[["elapsed"]]
s <- (fit$wi + t(fit$wi)) / 2
objective <- sum(s * correlation) - determinant(s)$modulus[1] + nu * (sum(abs(s)) - sum(diag(s)))
cat(sprintf("%.3f %.9f", seconds, objective))
