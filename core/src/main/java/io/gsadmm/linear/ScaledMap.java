package io.gsadmm.linear;

/** A multiple of another map. */
record ScaledMap(LinearMap map, double factor) implements LinearMap {
    @Override
    public int rows() {
        return map.rows();
    }

    @Override
    public int columns() {
        return map.columns();
    }

    @Override
    public void apply(double[] x, double[] out) {
        map.apply(x, out);
        scale(out, rows());
    }

    @Override
    public void applyTranspose(double[] y, double[] out) {
        map.applyTranspose(y, out);
        scale(out, columns());
    }

    @Override
    public boolean visitEntries(EntryVisitor visitor) {
        return factor == 0
                || map.visitEntries(new EntryVisitor() {
                    @Override
                    public void entry(int row, int column, double value) {
                        visitor.entry(row, column, factor * value);
                    }

                    @Override
                    public void diagonal(int row, int column, int length, double value) {
                        visitor.diagonal(row, column, length, factor * value);
                    }
                });
    }

    private void scale(double[] values, int length) {
        for (int i = 0; i < length; i++) {
            values[i] *= factor;
        }
    }
}
