package org.openjump.core.ccordsys.utils;

/** The coordinate system of a raster layer. */
public class SRSInfo {
    public native String getCode();

    public native SRSInfo setCode(String code);
}
