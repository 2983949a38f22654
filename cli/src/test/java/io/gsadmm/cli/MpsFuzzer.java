package io.gsadmm.cli;

import io.gsadmm.Settings;
import io.gsadmm.model.qp.internal.MpsException;
import io.gsadmm.model.qp.internal.MpsFile;
import io.gsadmm.model.qp.internal.ProgramData;
import io.gsadmm.serial.SerialSolver;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** A Jazzer target: any bytes give a well-formed program, or a refusal that names its line. */
public final class MpsFuzzer {
    private MpsFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        MpsFile file;
        try {
            file = MpsFile.read(new ByteArrayInputStream(bytes), bytes.length % 2 == 0, MpsFile.sizeLimit());
        } catch (MpsException refusal) {
            return;
        }
        ProgramData data = file.data();
        if (file.columns().size() != data.q().length || file.rows().size() != data.rowLower().length) {
            throw new AssertionError("the names do not fit the numbers");
        }
        file.program().solve(SerialSolver.create(), Settings.defaults().withMaxIterations(40));
    }
}
