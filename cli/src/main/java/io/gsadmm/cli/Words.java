package io.gsadmm.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** How constants and numbers are spelled for people. */
final class Words {
    private Words() {}

    /** COMMONS_MATH as commons-math. */
    static String flag(Enum<?> constant) {
        return key(constant).replace('_', '-');
    }

    /** TIME_LIMIT as time_limit. */
    static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static <E extends Enum<E>> ITypeConverter<E> converter(Class<E> type) {
        return word -> {
            E[] constants = type.getEnumConstants();
            return Arrays.stream(constants)
                    .filter(constant -> flag(constant).equalsIgnoreCase(word))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("'" + word + "' is not one of "
                            + Arrays.stream(constants).map(Words::flag).collect(Collectors.joining(", "))));
        };
    }

    static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal number = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        boolean moderate = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
        return moderate
                ? number.toPlainString()
                : String.format(Locale.ROOT, "%." + (number.precision() - 1) + "e", number);
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
