package com.vividsolutions.jump.workbench;

/** The log file. */
public class Logger {
    public static native void error(String message, Throwable cause);
}
