# Arguments: the data, how many seconds to repeat a fit, and the points of the path to fit alone.
# Prints a line for the path and one for each point: the median time, the alphas, the objectives.
suppressMessages(library(glmnet))
arguments <- commandArgs(trailingOnly = TRUE)
input <- file(arguments[1], "rb")
numbers <- function(count) readBin(input, "double", count, endian = "little")
shape <- numbers(2)
y <- numbers(shape[1])
x <- matrix(numbers(prod(shape)), shape[1], byrow = TRUE)
close(input)
spread <- sqrt(colMeans(sweep(x, 2, colMeans(x))^2))

# By default the path ends once the fit stops improving. Both sides are to fit all 100 points.
glmnet.control(fdev = 0, devmax = 1)

report <- function(alphas) {
  fit <- glmnet(x, y, lambda = alphas)
  times <- c()
  while (length(times) < 3 || sum(times) < as.numeric(arguments[2])) {
    began <- Sys.time()
    glmnet(x, y, lambda = alphas)
    times <- c(times, as.numeric(Sys.time() - began, units = "secs"))
  }
  objectives <- colMeans((y - predict(fit, x))^2) / 2 + fit$lambda * colSums(abs(as.matrix(fit$beta)) * spread)
  cat(sprintf("%.17g", c(median(times), fit$lambda, objectives)), "\n")
  fit$lambda
}

path <- report(NULL)
for (point in as.integer(strsplit(arguments[3], ",")[[1]])) report(path[point])
