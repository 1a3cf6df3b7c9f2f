package com.vividsolutions.jump.io.datasource;

import java.util.Map;

/** Where features are stored. */
public abstract class DataSource {
    public native Map<String, Object> getProperties();

    public native void setProperties(Map<String, Object> properties);

    public native Connection getConnection();
}
