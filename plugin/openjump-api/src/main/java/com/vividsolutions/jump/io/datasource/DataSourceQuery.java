package com.vividsolutions.jump.io.datasource;

/** The link from a layer to its data source. */
public class DataSourceQuery {
    public DataSourceQuery(DataSource source, String query, String name) {}

    public native DataSource getDataSource();
}
