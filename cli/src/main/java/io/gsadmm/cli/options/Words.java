package io.gsadmm.cli.options;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** How constants and numbers are spelled for people. */
public final class Words {
    private Words() {}

    /** COMMONS_MATH as commons-math. */
    public static String flag(Enum<?> constant) {
        return key(constant).replace('_', '-');
    }

    /** TIME_LIMIT as time_limit. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Reads the constants of an enum as {@link #flag} spells them. */
    public static <T> ITypeConverter<T> converter(Class<T> type) {
        return word -> {
            T[] constants = type.getEnumConstants();
            List<String> words = Arrays.stream(constants)
                    .map(constant -> flag((Enum<?>) constant))
                    .toList();
            int index = words.indexOf(word.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new TypeConversionException("'" + word + "' is not one of " + String.join(", ", words));
            }
            return constants[index];
        };
    }

    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal number = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        boolean moderate = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
        return moderate
                ? number.toPlainString()
                : String.format(Locale.ROOT, "%." + (number.precision() - 1) + "e", number);
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
