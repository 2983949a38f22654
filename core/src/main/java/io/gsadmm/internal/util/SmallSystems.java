package io.gsadmm.internal.util;

/** Linear systems so small, and solved so often, that a library's set-up would cost more than the arithmetic. */
public final class SmallSystems {
    private SmallSystems() {}

    /**
     * Overwrites b with the solution of a x = b, and the lower triangle of the symmetric a with its Cholesky factor.
     * Returns false if a is not positive definite.
     */
    public static boolean solve(double[][] a, double[] b) {
        int n = b.length;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                a[i][j] = (a[i][j] - Vectors.dot(a[i], a[j], j)) / a[j][j];
            }
            double pivot = a[i][i] - Vectors.dot(a[i], a[i], i);
            if (!(pivot > 0)) {
                return false;
            }
            a[i][i] = Math.sqrt(pivot);
            b[i] = (b[i] - Vectors.dot(a[i], b, i)) / a[i][i];
        }
        for (int i = n - 1; i >= 0; i--) {
            b[i] /= a[i][i];
            Vectors.addMultiple(-b[i], a[i], b, i);
        }
        return true;
    }
}
