package com.vividsolutions.jump.io.datasource;

import com.vividsolutions.jump.feature.FeatureCollection;
import com.vividsolutions.jump.task.TaskMonitor;

/** An open data source. */
public interface Connection {
    FeatureCollection executeQuery(String query, TaskMonitor monitor) throws Exception;

    void close();
}
