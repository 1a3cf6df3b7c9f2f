package com.vividsolutions.jump.workbench;

/** The log file. */
public class Logger {
    public static native void error(String message, Throwable cause);

    public static native void info(String message);
}
