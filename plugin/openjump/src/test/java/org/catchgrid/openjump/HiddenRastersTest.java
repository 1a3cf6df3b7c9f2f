package org.catchgrid.openjump;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HiddenRastersTest {
    private static String layer(String type, boolean visible, String name) {
        return "<layer class='" + type + "' visible='" + visible + "'><name>" + name + "</name></layer>";
    }

    @Test
    void readsOnlyTheHiddenRasters(@TempDir Path folder) throws Exception {
        String raster = "org.openjump.core.rasterimage.RasterImageLayer";
        Path project = Files.writeString(
                folder.resolve("project.jmp"),
                "<project>" + layer(raster, true, "cpue 2003") + layer(raster, false, "cod &amp; ling")
                        + layer("com.vividsolutions.jump.workbench.model.Layer", false, "tows") + "</project>");

        assertThat(HiddenRasters.namesIn(project)).containsExactly("cod & ling");
    }
}
