package org.catchgrid.tools.commands.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.ShapefileWriter;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Scheme;
import org.catchgrid.tools.gis.style.StyleFiles;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.domain.Cell;
import org.catchgrid.tools.study.domain.Distances;
import org.catchgrid.tools.study.domain.Domain;
import org.catchgrid.tools.study.domain.Mesh;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Writes {@code cells.shp}, {@code links.shp} and any {@code mesh.shp}, with their styles. Cells are numbered from 1.
 */
record GridLayers(Domain domain, Distances distances, MapFrame frame, Path folder) {
    /** Returns the layers, topmost first. */
    List<Outcome.Layer> write() throws IOException {
        List<Outcome.Layer> layers = new ArrayList<>();
        if (domain.mesh().isPresent()) {
            layers.add(mesh(domain.mesh().get()));
        }
        if (!domain.graph().links().isEmpty()) {
            layers.add(links());
        }
        layers.add(cells());
        return layers;
    }

    private Outcome.Layer mesh(Mesh mesh) throws IOException {
        double[] edges = Arrays.stream(mesh.edgesKm(domain.crs(), distances))
                .map(km -> Numbers.round(km, 4))
                .toArray();
        Table table = Table.ofFeatures("mesh", edges.length)
                .plus("edge_km", new NumberColumn(edges))
                .plus("land", NumberColumn.of(edges.length, t -> mesh.land().get(t) ? 1 : 0));
        return write(
                "Mesh, by edge (km)",
                Control.Shape.POLYGONS,
                table,
                mesh.triangles().polygons(),
                "edge_km",
                Scale.sequential(Scheme.CELLS, edges));
    }

    private Outcome.Layer cells() throws IOException {
        int count = domain.cells().size();
        double[] records = new double[count];
        Arrays.stream(domain.cellOfRecord()).forEach(cell -> records[cell]++);
        double[] km2 = domain.km2OfCells();
        double[] neighbours = new double[count];
        for (Graph.Link link : domain.graph().links()) {
            neighbours[link.from()]++;
            neighbours[link.to()]++;
        }
        int[] piece = domain.graph().pieceOfCell();
        Table table = Table.ofFeatures("cells", count)
                .plus("cell", NumberColumn.of(count, cell -> cell + 1))
                .plus("records", new NumberColumn(records))
                .plus("km2", NumberColumn.of(count, cell -> Numbers.round(km2[cell], 6)))
                .plus("neighbours", new NumberColumn(neighbours))
                .plus("piece", NumberColumn.of(count, cell -> piece[cell] + 1));
        return write(
                "Cells, by records",
                Control.Shape.POLYGONS,
                table,
                domain.cells().stream().map(Cell::sea).toList(),
                "records",
                Scale.sequential(Scheme.CELLS, records));
    }

    private Outcome.Layer links() throws IOException {
        List<Graph.Link> links = domain.graph().links();
        int count = links.size();
        Table table = Table.ofFeatures("links", count)
                .plus("from", NumberColumn.of(count, i -> links.get(i).from() + 1))
                .plus("to", NumberColumn.of(count, i -> links.get(i).to() + 1))
                .plus("weight", NumberColumn.of(count, i -> links.get(i).weight()))
                .plus("joins", NumberColumn.of(count, i -> i >= count - domain.joined() ? 1 : 0));
        GeometryFactory factory = new GeometryFactory();
        List<Geometry> lines = links.stream()
                .<Geometry>map(link -> factory.createLineString(IntStream.of(link.from(), link.to())
                        .mapToObj(cell -> domain.cells().get(cell).centre())
                        .toArray(Coordinate[]::new)))
                .toList();
        return write("Links", Control.Shape.LINES, table, lines, "weight", Scale.single(Scheme.LINKS, "neighbours"));
    }

    private Outcome.Layer write(
            String title, Control.Shape shape, Table table, List<Geometry> shapes, String field, Scale scale)
            throws IOException {
        Path file = Path.of(table.source() + ".shp");
        ShapefileWriter.write(
                folder.resolve(file), new VectorLayer(table, frame.place(shapes, domain.crs()), frame.crs()));
        StyleFiles.writeForVector(folder.resolve(file), title, field, shape == Control.Shape.POLYGONS, scale);
        return new Outcome.Layer(title, shape, file, field, scale, frame.epsg(), true);
    }
}
