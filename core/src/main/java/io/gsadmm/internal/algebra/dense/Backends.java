package io.gsadmm.internal.algebra.dense;

import io.gsadmm.Backend;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses a dense back end. */
public final class Backends {
    private Backends() {}

    /** Returns the back end, loading native code the first time that it is needed. */
    public static DenseBackend of(Backend backend) {
        return switch (backend) {
            case COMMONS_MATH -> new CommonsMathBackend();
            case OPENBLAS -> Native.SEARCH.required();
            case AUTO -> Automatic.CHOICE;
        };
    }

    /** The outcome of looking for OpenBLAS: it loaded, it failed, or its module is absent. */
    record Search(@Nullable DenseBackend found, @Nullable Throwable failure) {
        static Search among(Iterable<DenseBackend.Provider> providers) {
            try {
                Iterator<DenseBackend.Provider> each = providers.iterator();
                return new Search(each.hasNext() ? each.next().load() : null, null);
            } catch (LinkageError | ServiceConfigurationError | RuntimeException e) {
                return new Search(null, e);
            }
        }

        DenseBackend required() {
            if (found != null) {
                return found;
            }
            String cause = failure == null
                    ? "io.gsadmm:gsadmm-openblas is not among the dependencies"
                    : "it cannot load: " + reason(failure);
            throw new IllegalArgumentException("the OpenBLAS back end was asked for, but " + cause, failure);
        }

        /** The loader's first complaint is only that it found nothing that it could use. */
        private static String reason(Throwable failure) {
            List<Throwable> chain = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                    .limit(10)
                    .toList();
            return chain.stream().anyMatch(cause -> cause.toString().contains("GLIBC_"))
                    ? "the bundled library needs glibc 2.35, and this system's is older"
                    : chain.get(chain.size() - 1).toString();
        }

        DenseBackend orFallback(Consumer<String> warn) {
            if (failure != null) {
                warn.accept(
                        "OpenBLAS cannot load (" + reason(failure) + "), so the slower Commons Math is used. Add the"
                                + " org.bytedeco native jars for this platform, set GSADMM_OPENBLAS to"
                                + " the system's libopenblas,"
                                + " or ask for Commons Math by name.");
            }
            return found != null ? found : new CommonsMathBackend();
        }
    }

    // Class initialisation makes each of these happen once, and only on demand.
    private static final class Native {
        static final Search SEARCH =
                Search.among(ServiceLoader.load(DenseBackend.Provider.class, Backends.class.getClassLoader()));
    }

    private static final class Automatic {
        static final DenseBackend CHOICE = Native.SEARCH.orFallback(
                message -> System.getLogger("io.gsadmm").log(System.Logger.Level.WARNING, message));
    }
}
