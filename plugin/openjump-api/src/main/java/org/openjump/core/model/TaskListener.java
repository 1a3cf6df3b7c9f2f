package org.openjump.core.model;

/** A receiver of news of projects. */
public interface TaskListener {
    void taskAdded(TaskEvent event);

    void taskLoaded(TaskEvent event);
}
