package com.vividsolutions.jump.task;

/** A receiver of progress reports. */
public interface TaskMonitor {}
