package org.hubcover.instances.multimodal;

import org.hubcover.instances.Vector;

/**
 * A way to travel a whole path. {@link MultimodalInstance} validates it.
 *
 * @param name any text that is not blank
 * @param time three factors on the time: to the first hub, between hubs, and from the last hub
 * @param cost three factors on the distance, for the same legs
 */
public record Mode(String name, Vector time, Vector cost) {}
