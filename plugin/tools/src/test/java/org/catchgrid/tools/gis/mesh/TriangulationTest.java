package org.catchgrid.tools.gis.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.catchgrid.tools.base.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriangulationTest {
    private static final String FIRST = "POLYGON ((0 0, 4 0, 0 4, 0 0))";

    @Test
    void mergesCornersAndTurnsTrianglesAnticlockwise() {
        Triangulation mesh = Shapes.layer(FIRST, "MULTIPOLYGON (((4.0000001 0, 0 4, 0 4, 4 4, 4.0000001 0)))");

        assertThat(mesh.x()).containsExactly(0, 4, 0, 4);
        assertThat(mesh.y()).containsExactly(0, 0, 4, 4);
        assertThat(mesh.corners()).containsExactly(0, 1, 2, 1, 3, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POLYGON ((5 0, 6 0, 6 1, 5 1, 5 0))    | not a triangle
            LINESTRING (5 0, 6 0, 6 1, 5 0)        | not a triangle
            POLYGON EMPTY                          | not a triangle
            POLYGON ((5 0, 6 1, 7 2, 5 0))         | is flat
            POLYGON ((4 0, 0 0, 0 4, 4 0))         | repeats feature 1
            POLYGON ((1 1, 2 1, 1 2, 1 1))         | overlaps feature 1
            POLYGON ((0 0, 4 0, 4 4, 0 0))         | overlaps feature 1
            POLYGON ((4 0, 4 4, 2 2, 4 0))         | partway along an edge
            """)
    void namesTheFeatureThatIsWrong(String second, String fault) {
        assertThatThrownBy(() -> Shapes.layer(FIRST, second))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("mesh.shp, feature 2: ")
                .hasMessageContaining(fault);
    }

    @Test
    void refusesAnEmptyLayer() {
        assertThatThrownBy(Shapes::layer).isInstanceOf(InputException.class).hasMessageContaining("no triangles");
    }
}
