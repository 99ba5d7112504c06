package org.hubcover.instances.multiperiod;

import org.hubcover.instances.Matrix;
import org.hubcover.instances.Vector;

/**
 * One period of a {@link MultiPeriodInstance}, which validates it.
 *
 * @param hubs how many hubs are open
 * @param flow the demand between nodes; its diagonal is never counted
 * @param openCost paid for a hub that is open now and was not in the period before
 * @param closeCost paid for a hub that was open in the period before and is not now
 */
public record Period(int hubs, Matrix flow, Vector openCost, Vector closeCost) {}
