package io.gsadmm.spark;

import io.gsadmm.model.graphical.SelectionWork;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A selection's work in Java's own serial form, since Spark may be set to use Kryo, which cannot write records. */
final class ShippedWork implements Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] bytes;
    private transient @Nullable SelectionWork unpacked;

    ShippedWork(SelectionWork work) {
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(buffer)) {
            out.writeObject(work);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        bytes = buffer.toByteArray();
    }

    /** The tasks of an executor share one copy. */
    synchronized SelectionWork work() throws IOException, ClassNotFoundException {
        if (unpacked == null) {
            try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
                unpacked = (SelectionWork) in.readObject();
            }
        }
        return unpacked;
    }
}
