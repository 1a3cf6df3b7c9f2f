package org.openjump.core.model;

import com.vividsolutions.jump.workbench.model.Task;

/** News of a project. */
public class TaskEvent {
    public native Task getTask();
}
