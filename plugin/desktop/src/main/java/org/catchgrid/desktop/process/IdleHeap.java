package org.catchgrid.desktop.process;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Gives the memory that a run has finished with back to the system. Java would otherwise keep it. */
final class IdleHeap {
    private static final String LEAST_FREE = "MinHeapFreeRatio";
    private static final String MOST_FREE = "MaxHeapFreeRatio";

    private IdleHeap() {}

    /** Collects the garbage while only a tenth of the heap may be free. The next run has the usual limits again. */
    static void shrink() {
        HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        String least = options.getVMOption(LEAST_FREE).getValue();
        String most = options.getVMOption(MOST_FREE).getValue();
        options.setVMOption(LEAST_FREE, "0");
        options.setVMOption(MOST_FREE, "10");
        System.gc();
        options.setVMOption(MOST_FREE, most);
        options.setVMOption(LEAST_FREE, least);
    }
}
