package org.catchgrid.tools.base.reuse;

import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.base.input.Notes;

/** A step whose outcome and notes follow from its inputs alone. */
public interface ReusableStep<T> {
    /** Gives everything on which {@link #run} depends. */
    void inputs(Fingerprint inputs);

    T run(Notes notes);

    void write(T outcome, BinaryOutput out);

    /** Returns what {@link #write} was given, to the last bit. */
    T read(BinaryInput in);
}
