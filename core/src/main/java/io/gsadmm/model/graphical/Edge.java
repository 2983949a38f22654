package io.gsadmm.model.graphical;

/**
 * Two variables that depend on each other given all the others and the hidden factors.
 *
 * @param first the smaller index
 * @param second the larger index
 * @param weight their entry of S, never 0
 * @param partialCorrelation {@code -S_ij / sqrt(S_ii S_jj)}; not finite at an unsolved iterate whose diagonal is not
 *     yet positive
 */
public record Edge(int first, int second, double weight, double partialCorrelation) {}
