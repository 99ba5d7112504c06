/** The {@code batch} command: the runs of a study, here or as a Slurm job array. */
@NullMarked
package org.hubcover.cli.internal.batch;

import org.jspecify.annotations.NullMarked;
