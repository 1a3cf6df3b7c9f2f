package com.vividsolutions.jump.io.datasource;

/** The built-in file formats. */
public abstract class StandardReaderWriterFileDataSource extends DataSource {
    /** An ESRI shapefile. */
    public static class Shapefile extends StandardReaderWriterFileDataSource {}
}
