package com.vividsolutions.jump.workbench;

import com.vividsolutions.jump.workbench.model.LayerManager;
import com.vividsolutions.jump.workbench.ui.LayerViewPanel;

/** The running application. */
public abstract class WorkbenchContext {
    public native LayerManager getLayerManager();

    public native LayerViewPanel getLayerViewPanel();
}
