package io.gsadmm.bench.scaling;

import io.gsadmm.bench.chart.Picture;
import io.gsadmm.bench.output.Folder;
import io.gsadmm.bench.output.Texts;
import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a study's files. */
final class Report {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private Report() {}

    /** The numbers go first: drawing needs fonts, which a server may lack. */
    static void write(Study study, Folder folder) throws IOException {
        Sheets sheets = new Sheets(study);
        folder.write("scaling.csv", sheets.points().csv());
        folder.write("scaling.json", study.json());
        Map<String, String> slots = new HashMap<>();
        slots.put("machine", Machine.describe(study).html());
        slots.put("workloads", sheets.workloads().html());
        slots.put("summary", sheets.summary().html());
        slots.put("projections", sheets.projections().html());
        slots.put("paths", sheets.paths().html());
        slots.put("growth", sheets.growth().html());
        slots.put("overheads", sheets.overheads().html());
        slots.put("points", sheets.points().html());
        for (Map.Entry<String, Picture> picture : new Charts(study).all().entrySet()) {
            byte[] png = picture.getValue().png();
            folder.write("scaling-" + picture.getKey() + ".png", png);
            slots.put(
                    picture.getKey(),
                    "data:image/png;base64," + Base64.getEncoder().encodeToString(png));
        }
        folder.write(
                "scaling.html",
                SLOT.matcher(Texts.resource(Report.class, "scaling.html"))
                        .replaceAll(
                                slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1))))));
    }
}
