package com.vividsolutions.jump.task;

/** A monitor that shows nothing. */
public class DummyTaskMonitor implements TaskMonitor {}
