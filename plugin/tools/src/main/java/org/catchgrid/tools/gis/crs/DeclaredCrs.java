package org.catchgrid.tools.gis.crs;

import java.util.Optional;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.jspecify.annotations.Nullable;

/**
 * The reading of the coordinate system that a file declares, which gives null if it declares none.
 *
 * @param <E> what the file's reader throws
 */
public interface DeclaredCrs<E extends Exception> {
    @Nullable
    Crs read() throws E;

    /**
     * Reads a file's own system. If that cannot be used, the one that the user states takes its place.
     *
     * @param key the setting that states one
     * @return null if the file declares none
     * @throws InputException if the file's cannot be used and none is stated
     */
    static <E extends Exception> @Nullable Crs orStated(
            DeclaredCrs<E> declared, Optional<Crs> stated, UserMessage key, String source, Notes notes) throws E {
        try {
            return declared.read();
        } catch (InputException e) {
            if (stated.isEmpty()) {
                throw new InputException(e.message()
                        .text(" A system that is stated as ")
                        .plus(key)
                        .text(" takes the place of the file's own."));
            }
            notes.remark("The coordinate system that " + source + " gives cannot be read, so the stated one, "
                    + stated.get().name() + ", was used.");
            return stated.get();
        }
    }
}
