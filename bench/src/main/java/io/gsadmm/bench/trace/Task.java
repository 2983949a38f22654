package io.gsadmm.bench.trace;

import java.util.List;
import java.util.PriorityQueue;

/** A piece of work: the time that it took by itself, and the rounds of two or more tasks that it opened. */
record Task(double seconds, List<List<Task>> rounds) {
    /** Its time on this many threads, if every round that is shared out costs {@code barrier} seconds more. */
    double replay(int threads, double barrier) {
        double total = seconds;
        for (List<Task> round : rounds) {
            total += replay(round, threads, barrier) + (threads > 1 ? barrier : 0);
        }
        return total;
    }

    /** Tasks go in order to the first free thread. Threads that get none help with the rounds inside the tasks. */
    private static double replay(List<Task> round, int threads, double barrier) {
        PriorityQueue<Double> freeAt = new PriorityQueue<>();
        double end = 0;
        for (Task task : round) {
            double start = freeAt.size() < threads ? 0 : freeAt.remove();
            double finish = start + task.replay(Math.max(1, threads / round.size()), barrier);
            freeAt.add(finish);
            end = Math.max(end, finish);
        }
        return end;
    }
}
