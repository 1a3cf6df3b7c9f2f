package org.catchgrid.desktop.form;

import java.awt.event.KeyEvent;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.swing.AbstractButton;
import javax.swing.JLabel;

/** Gives labels and buttons their Alt keys. None is used twice among those that can show together. */
final class Mnemonics {
    private final Set<Character> taken;

    Mnemonics() {
        this(new HashSet<>());
    }

    private Mnemonics(Set<Character> taken) {
        this.taken = taken;
    }

    /** Returns the keys that are left for one of several pages. */
    Mnemonics forPage() {
        return new Mnemonics(new HashSet<>(taken));
    }

    void give(AbstractButton button) {
        free(button.getText()).ifPresent(button::setMnemonic);
    }

    /** Where letters run out, a label has none, and Tab still reaches its field. */
    void give(JLabel label) {
        label.setDisplayedMnemonic(KeyEvent.VK_UNDEFINED);
        free(label.getText()).ifPresent(label::setDisplayedMnemonic);
    }

    private Optional<Character> free(String text) {
        String upper = text.toUpperCase(Locale.ROOT);
        String initials = upper.replaceAll("(?<=\\p{L})\\p{L}", "");
        for (char letter : (initials + upper).toCharArray()) {
            if (letter >= 'A' && letter <= 'Z' && taken.add(letter)) {
                return Optional.of(letter);
            }
        }
        return Optional.empty();
    }
}
