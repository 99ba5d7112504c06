package org.hubcover.cli.internal.batch;

import java.util.List;

/**
 * One run, with all that it takes to carry it out.
 *
 * @param name the stem of its files. It changes with the instance's content and the run's flags
 * @param words its command line
 * @param seconds its time limit, or infinity
 * @param megabytes its heap, or 0 for a share of the machine's memory
 */
record Task(String name, List<String> words, double seconds, long megabytes) {}
