package io.gsadmm.cli.options;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What goes with {@code --libsvm}. */
public final class LibsvmFlags {
    private LibsvmFlags() {}

    /** Refuses these flags and those of {@link TableOptions}, which would be ignored. */
    public static void refuseTableFlags(CommandSpec command, String... others) {
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
            boolean reading = option.group() != null
                    && TableOptions.HEADING.equals(option.group().heading());
            Flags.require(
                    !reading && !List.of(others).contains(option.longestName()),
                    option.longestName() + " is for tables, and does not apply to a LIBSVM file");
        }
    }
}
